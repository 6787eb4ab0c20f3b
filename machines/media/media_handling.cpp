#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/media/media_set.hpp"
#include "machines/media/medium_files.hpp"
#include "machines/media/new_image.hpp"
#include "machines/media/write_back.hpp"

#include <spdlog/spdlog.h>

// The part of MediaSet that puts media in and takes them out.

namespace wirewrap {

namespace {

/// A misfit's cause does not name the file, as a fault of the host's does.
template <typename Save>
std::unique_ptr<ImageFile> naming_misfit(const std::string& name, Save save) {
    try {
        return save();
    } catch (const FormatMisfit& misfit) {
        throw Error("{}: {}", name, misfit.what());
    }
}

} // namespace

WriteBack& MediaSet::filled(std::string_view slot) const {
    WriteBack& found = write_back(slot);
    if (!found.file() || !found.slot().medium())
        throw Error("{} is empty; put a {} in it with 'insert'", slot, found.slot().medium_name());
    return found;
}

void MediaSet::fill(WriteBack& target, MediumFile::Shared file, bool protect) {
    target.slot().insert(file ? file->contents() : nullptr);
    target.slot().set_write_protected(protect);
    target.follow(std::move(file));
    scheduler_.disturb();
}

void MediaSet::insert(std::string_view slot, const std::filesystem::path& path) {
    WriteBack& target = write_back(slot);
    target.finish_command();
    flush(); // the file may be in another slot
    fill(target, files_->open(target.slot(), path), target.slot().protects_old_media());
}

void MediaSet::insert(std::string_view slot, const std::filesystem::path& path,
                      const MediaFile& file) {
    WriteBack& target = write_back(slot);
    target.finish_command();
    flush();
    fill(target, files_->open(target.slot(), path, file), target.slot().protects_old_media());
}

void MediaSet::create(std::string_view slot, const std::filesystem::path& path) {
    WriteBack& target = write_back(slot);
    const std::string name = printable_text(path.native());
    const SharedMedium medium = target.slot().blank();
    target.finish_command();
    if (std::error_code unreadable; exists(path, unreadable))
        throw Error("{}: it exists already; insert it, or choose another name", name);
    if (!is_writable(path) || !create_file(path, {}))
        throw Error("{}: it cannot be created; choose a folder that you may write to", name);
    // A blank tape has no bytes, and gets its file with the first recording.
    auto image = naming_misfit(name, [&] { return save_reserved_image(*medium, path, {}); });
    fill(target,
         files_->add({name, full_path(path), std::string(target.slot().extension()), true},
                     {medium, std::move(image)}),
         false);
}

void MediaSet::eject(std::string_view slot) {
    WriteBack& target = write_back(slot);
    target.finish_command();
    fill(target, nullptr, false);
}

void MediaSet::protect(std::string_view slot, bool protect) {
    WriteBack& target = write_back(slot);
    if (protect)
        target.finish_command();
    target.slot().set_write_protected(protect);
    scheduler_.disturb();
}

void MediaSet::save_as(std::string_view slot, const std::filesystem::path& path) {
    WriteBack& source = write_back(slot);
    const std::string name = printable_text(path.native());
    if (!source.slot().medium())
        throw Error("{} is empty, so there is nothing to save", slot);
    std::error_code unreadable;
    if (context_->read_only && exists(path, unreadable))
        throw Error("{}: it exists, and --read-only keeps it as it is; choose another name", name);
    const MediumFile::Shared old = source.file();
    const bool is_own_file = old && old->is_writable() && old->origin() == full_path(path);
    if (const auto user = slot_using(path); user && !is_own_file)
        throw Error("{}: it is in {}; choose another name", name, *user);
    if (!source.wait_until_whole())
        throw Error("the machine does not stop writing to {}, so the copy would be damaged", slot);

    const SharedMedium medium = source.slot().medium();
    if (is_own_file) {
        source.write_now();
        return;
    }
    auto image = naming_misfit(name, [&] {
        return create_file(path, {}) ? save_reserved_image(*medium, path, old ? old->origin() : "")
                                     : medium->save(path);
    });
    if (!image)
        throw Error("the {} is blank, so there is nothing to save", source.slot().medium_name());
    const SharedMedium copy = image->detach(medium);
    source.slot().restore(copy);
    source.follow(files_->add({name, full_path(path), std::string(source.slot().extension()), true},
                              {copy, std::move(image)}));
    scheduler_.disturb();
}

std::vector<Backup> MediaSet::backups(std::string_view slot) const {
    return filled(slot).file()->backups();
}

void MediaSet::restore_backup(std::string_view slot, const Backup& backup) {
    WriteBack& target = filled(slot);
    const SharedMedium medium = read_image(target.slot(), backup.file).medium;
    if (context_->read_only && !target.file()->is_new())
        throw Error("{}: --read-only keeps it as it is; insert {} to see the backup",
                    target.file()->name(), printable_text(backup.file.native()));
    target.finish_command();
    target.file()->write(medium, nullptr);
    fill(target, target.file(), target.slot().write_protected());
}

void MediaSet::revert(std::string_view slot) {
    WriteBack& target = filled(slot);
    const MediumFile::Shared file = target.file();
    target.finish_command();
    if (file->companion().empty())
        throw Error("{}: {} holds the original already", file->name(), slot);
    OpenedMedium original = read_image(target.slot(), file->origin());
    if (!context_->read_only) {
        const auto backup = file->back_up(*file->contents(), Backup::Reason::replaced);
        if (std::error_code fault; !remove(file->companion(), fault) && fault)
            throw Error("{}: cannot remove it: {}", printable_text(file->companion().native()),
                        lower_case(fault.message()));
        spdlog::info("{}: your changes are kept as a backup, {}", file->name(),
                     printable_text(backup->path().native()));
    }
    file->reload(std::move(original));
    fill(target, file, target.slot().protects_old_media());
}

} // namespace wirewrap
