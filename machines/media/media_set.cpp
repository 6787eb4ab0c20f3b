#include "machines/media/media_set.hpp"

#include "components/core/board.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "components/storage/ata_disk.hpp"
#include "machines/media/medium_file.hpp"
#include "machines/media/member_choice.hpp"

#include <fmt/format.h>
#include <spdlog/spdlog.h>
#include <utility>

namespace wirewrap {

namespace {

namespace fs = std::filesystem;

/// Longer than one turn of the slowest disk, so that a file is written back whole.
constexpr int frames_to_settle = 50;
/// For a machine that never stops writing.
constexpr int most_unsaved_frames = 500;

constexpr std::string_view media_entry_prefix = "@media.";
constexpr u32 media_state_version = 1;

bool names_a_folder(const fs::path& path) {
    std::error_code unreadable;
    return fs::is_directory(path, unreadable);
}

/// `path` may lead on into an archive.
fs::path folder_around(const fs::path& path) {
    fs::path folder = fs::absolute(path).parent_path();
    while (!names_a_folder(folder) && folder.has_relative_path())
        folder = folder.parent_path();
    return folder;
}

/// A harmless name for a file that will hold a medium in the slot's usual format.
fs::path spare_name(const MediaSlot& slot, const fs::path& source) {
    return safe_file_name(source.stem().native()) + std::string(slot.extension());
}

void serialize_medium(Archive& archive, std::string& name, Bytes& packed) {
    constexpr std::size_t longest_name = 4096;
    archive.sequence("name", name, longest_name);
    archive.sequence("contents", packed, limits::file_size);
}

} // namespace

MediaSet::MediaSet(Board& board) : scheduler_(board.scheduler()) {
    for (MediaSlot* slot : board.all<MediaSlot>())
        bays_.push_back({slot});
    std::ranges::sort(bays_, {}, [](const Bay& bay) { return bay.slot->name(); });
}

std::vector<SlotStatus> MediaSet::status() const {
    std::vector<SlotStatus> slots;
    slots.reserve(bays_.size());
    for (const Bay& bay : bays_)
        slots.push_back({.slot = bay.slot->name(),
                         .medium = bay.slot->medium_name(),
                         .file = bay.file ? bay.file->name() : "",
                         .extension = std::string(bay.slot->extension()),
                         .activity = bay.slot->activity(),
                         .write_protected = bay.slot->write_protected(),
                         .changed = bay.slot->changes() != bay.saved_changes,
                         .fast = bay.slot->fast()});
    return slots;
}

bool MediaSet::hurrying() const {
    return std::ranges::any_of(
        bays_, [](const Bay& bay) { return bay.slot->fast() && bay.slot->activity().loading; });
}

MediaSlot* MediaSet::find(std::string_view slot) const {
    const auto found =
        std::ranges::find_if(bays_, [&](const Bay& bay) { return bay.slot->name() == slot; });
    return found != bays_.end() ? found->slot : nullptr;
}

MediaSlot& MediaSet::slot(std::string_view slot) const {
    if (MediaSlot* found = find(slot))
        return *found;
    std::vector<std::string> names;
    names.reserve(bays_.size());
    for (const Bay& bay : bays_)
        names.push_back(bay.slot->name());
    throw Error("this machine has no slot '{}'; it has {}. An add-on may bring more: see "
                "'wirewrap machines' and --with",
                printable_text(slot),
                names.empty() ? "none" : fmt::to_string(fmt::join(names, ", ")));
}

MediaSet::Bay& MediaSet::bay(std::string_view slot) {
    return *std::ranges::find(bays_, &this->slot(slot), &Bay::slot);
}

void MediaSet::fill(Bay& bay, SharedMedium medium, MediumFile::Shared file, bool protect) {
    flush(bay);
    bay.slot->insert(std::move(medium));
    bay.slot->set_write_protected(protect);
    bay = {bay.slot, std::move(file), bay.slot->changes(), bay.slot->changes()};
    scheduler_.disturb();
}

void MediaSet::insert(std::string_view slot, const fs::path& path) {
    Bay& target = bay(slot);
    flush(); // the file may be in a slot already
    if (!names_a_folder(path)) {
        std::vector<MediaFile> members = read_usable_media_files(path, *target.slot->formats());
        const auto misfit = [&](const MediaFile& member) {
            return !target.slot->takes(member.format());
        };
        if (std::ranges::all_of(members, misfit))
            members.resize(1);
        else
            std::erase_if(members, misfit);
        insert(slot, path, only_member(path, std::move(members)));
        return;
    }
    std::vector<std::string> warnings;
    const SharedMedium medium = target.slot->from_folder(path, warnings);
    for (const std::string& warning : warnings)
        spdlog::warn("{}", warning);
    const fs::path folder = fs::canonical(path);
    fill(target, medium,
         MediumFile::unwritable(printable_text(path.native()),
                                folder.parent_path() / spare_name(*target.slot, folder),
                                "a folder is never written to", medium),
         false);
}

void MediaSet::insert(std::string_view slot, const fs::path& path, const MediaFile& file) {
    Bay& target = bay(slot);
    if (!target.slot->takes(file.format()))
        throw Error("{}: it is a {} file, which does not go in this machine's {}; try 'open'",
                    file.name, file.format().label(), slot);
    file.report_warnings();
    const bool hard_disk = file.holds(FileFormat::Holds::hard_disk);
    if (hard_disk && HdfFile::read_start(path))
        return insert_hard_disk(target, path, false);
    const SharedMedium medium = target.slot->decode(file);
    fill(target, medium,
         file.archived || hard_disk || file.partial()
             ? MediumFile::unwritable(
                   file.name, folder_around(path) / spare_name(*target.slot, file.name),
                   file.partial() ? "it is too large to rewrite" : "it is in an archive", medium)
             : MediumFile::existing(path, file.host_file.empty() ? read_file(path) : file.contents,
                                    medium),
         target.slot->protects_old_media());
}

void MediaSet::insert_hard_disk(Bay& bay, const fs::path& path, bool is_new) {
    flush(); // the file may be in a slot already
    auto file = HdfFile::open(path);
    const SharedMedium medium = std::make_shared<HardDiskMedium>(file->disk());
    fill(bay, medium, MediumFile::in_place(std::move(file), medium, is_new), false);
}

void MediaSet::create(std::string_view slot, const fs::path& path) {
    Bay& target = bay(slot);
    const std::string name = printable_text(path.native());
    const SharedMedium medium = target.slot->blank();
    flush(target);
    if (std::error_code unreadable; fs::exists(path, unreadable))
        throw Error("{}: it exists already; insert it, or choose another name", name);
    if (const auto* disk = dynamic_cast<const HardDisk*>(medium.get())) {
        HdfFile::save(path, *disk);
        return insert_hard_disk(target, path, true);
    }
    Bytes contents = naming_file(name, [&] { return medium->encode(path.filename().native()); });
    // A blank tape has no bytes, and gets its file with the first recording.
    if (!is_writable(path) || (!contents.empty() && !create_file(path, contents)))
        throw Error("{}: it cannot be created; choose a folder that you may write to", name);
    fill(target, medium, MediumFile::created(path, std::move(contents), medium), false);
}

void MediaSet::eject(std::string_view slot) {
    fill(bay(slot), nullptr, nullptr, false);
}

void MediaSet::protect(std::string_view slot, bool protect) {
    this->slot(slot).set_write_protected(protect);
    scheduler_.disturb();
}

void MediaSet::save_as(std::string_view slot, const fs::path& path) {
    Bay& source = bay(slot);
    const std::string name = printable_text(path.native());
    const SharedMedium medium = source.slot->medium();
    if (!medium)
        throw Error("{} is empty, so there is nothing to save", slot);
    if (std::error_code unreadable; read_only_ && fs::exists(path, unreadable))
        throw Error("{}: it exists, and --read-only keeps it as it is; choose another name", name);
    if (const auto* disk = dynamic_cast<const HardDisk*>(medium.get())) {
        source.file = MediumFile::in_place(HdfFile::save(path, *disk), medium, true);
    } else {
        Bytes contents =
            naming_file(name, [&] { return medium->encode(path.filename().native()); });
        if (contents.empty())
            throw Error("the {} is blank, so there is nothing to save", source.slot->medium_name());
        write_file(path, contents);
        source.file = MediumFile::created(path, std::move(contents), medium);
    }
    source.saved_changes = source.slot->changes();
    scheduler_.disturb();
}

bool MediaSet::must_write(const Bay& bay) const {
    return bay.file && bay.slot->changes() != bay.saved_changes &&
           (!read_only_ || bay.file->is_new());
}

void MediaSet::flush(Bay& bay) const {
    if (!must_write(bay))
        return;
    bay.file->write(bay.slot->medium());
    bay.saved_changes = bay.slot->changes();
    bay.unsaved_frames = 0;
}

void MediaSet::flush() {
    std::exception_ptr first_fault;
    for (Bay& bay : bays_) {
        try {
            flush(bay);
        } catch (const Error&) {
            first_fault = first_fault ? first_fault : std::current_exception();
        }
    }
    if (first_fault)
        std::rethrow_exception(first_fault);
}

void MediaSet::write_if_due(Bay& bay) const {
    const u64 changes = bay.slot->changes();
    bay.quiet_frames = changes == std::exchange(bay.seen_changes, changes)
                           ? std::min(bay.quiet_frames + 1, frames_to_settle + 1)
                           : 0;
    if (bay.quiet_frames == frames_to_settle) {
        flush(bay);
    } else if (++bay.unsaved_frames == most_unsaved_frames) {
        bay.unsaved_frames = 0;
        if (bay.file->try_write(bay.slot->medium()))
            bay.saved_changes = changes;
    }
}

void MediaSet::after_frame() {
    for (Bay& bay : bays_) {
        try {
            if (must_write(bay))
                write_if_due(bay);
        } catch (const Error& error) {
            spdlog::error("{}", error.what()); // the machine still has the data, so let it run
        }
    }
}

MediaSnapshot MediaSet::snapshot() const {
    MediaSnapshot snapshot;
    for (const Bay& bay : bays_)
        snapshot.entries.push_back({bay.slot->name(), bay.slot->medium(), bay.file});
    return snapshot;
}

void MediaSet::restore(const MediaSnapshot& snapshot) {
    flush();
    for (const auto& [slot, medium, file] : snapshot.entries) {
        Bay& target = bay(slot);
        target.slot->restore(medium);
        target = {target.slot, !file || file->holds(medium) ? file : file->for_older(medium),
                  target.slot->changes(), target.slot->changes()};
    }
}

void MediaSet::take_over(MediaSet& other) {
    other.flush();
    for (const Bay& from : other.bays_) {
        const MediaSlot* same = find(from.slot->name());
        if (same == nullptr || same->type().name != from.slot->type().name ||
            same->extension() != from.slot->extension())
            continue;
        Bay& to = bay(same->name());
        fill(to, from.slot->medium(), from.file, from.slot->write_protected());
        to.slot->set_fast(from.slot->fast());
    }
}

void MediaSet::save(MachineState& state) const {
    for (const Bay& bay : bays_) {
        if (!bay.slot->medium())
            continue;
        std::string name = bay.file ? fs::path(bay.file->name()).filename() : "";
        Bytes packed = bay.slot->medium()->pack();
        PartState& entry = state[std::string(media_entry_prefix) + bay.slot->name()];
        entry = {media_state_version};
        Archive archive = Archive::saving(entry, scheduler_.now());
        serialize_medium(archive, name, packed);
    }
}

void MediaSet::load(const MachineState& state) {
    MediaSnapshot loaded;
    for (const Bay& bay : bays_) {
        auto& entry = loaded.entries.emplace_back(MediaSnapshot::Entry{bay.slot->name()});
        const std::string key = std::string(media_entry_prefix) + entry.slot;
        if (!state.contains(key))
            continue;
        load_state_entry(state, key, media_state_version, scheduler_.now(), [&](Archive& archive) {
            std::string name;
            Bytes packed;
            serialize_medium(archive, name, packed);
            name = safe_file_name(name);
            entry.medium = bay.slot->unpack(packed);
            entry.file = MediumFile::unwritable(name, spare_name(*bay.slot, name),
                                                "it came from a saved state", entry.medium);
        });
    }
    restore(loaded);
}

void MediaSet::adopt_files(const MediaSet& other) {
    for (Bay& to : bays_) {
        if (!to.file || to.file->is_writable())
            continue;
        for (const Bay& from : other.bays_)
            if (from.slot->name() == to.slot->name() && from.file &&
                from.file->claim(to.slot->medium()))
                to.file = from.file;
    }
}

} // namespace wirewrap
