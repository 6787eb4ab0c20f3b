#include "machines/media/medium_files.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/media/companion.hpp"
#include "machines/media/member_choice.hpp"

#include <ranges>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

bool names_a_folder(const std::filesystem::path& path) {
    std::error_code unreadable;
    return is_directory(path, unreadable);
}

void require_fit(const MediaSlot& slot, const MediaFile& file) {
    if (!slot.takes(file.format()))
        throw Error("{}: it is a {} file, which does not go in this machine's {}; try 'open'",
                    file.name, file.format().label(), slot.name());
}

/// Of an archive, the one member that suits the slot.
MediaFile read_for_slot(const MediaSlot& slot, const std::filesystem::path& path) {
    std::vector<MediaFile> members = read_usable_media_files(path, *slot.formats());
    const auto misfit = [&](const MediaFile& member) { return !slot.takes(member.format()); };
    if (std::ranges::all_of(members, misfit))
        require_fit(slot, members.front());
    std::erase_if(members, misfit);
    return only_member(path, std::move(members));
}

OpenedMedium read_folder(const MediaSlot& slot, const std::filesystem::path& folder) {
    std::vector<std::string> warnings;
    OpenedMedium opened{slot.from_folder(folder, warnings), nullptr,
                        "a folder is never written to"};
    for (const std::string& warning : warnings)
        spdlog::warn("{}", warning);
    return opened;
}

/// `path` may name only the archive, and `file.name` always goes on to the member.
std::filesystem::path origin_of(const std::filesystem::path& path, const MediaFile& file) {
    const std::filesystem::path host_file = host_part_of(path);
    const std::size_t host_size = printable_text(host_file.native()).size();
    return full_path(host_file).concat(
        file.archived ? file.name.substr(std::min(host_size, file.name.size())) : "");
}

std::optional<OpenedMedium> read_companion(const MediaSlot& slot,
                                           const std::filesystem::path& origin) {
    for (const std::filesystem::path& path : find_companions(origin)) {
        try {
            OpenedMedium opened = read_image(slot, path);
            opened.obstacle = "it has a companion";
            return opened;
        } catch (const Error& error) {
            spdlog::warn("{}", error.what());
        }
    }
    return std::nullopt;
}

void announce_companion(const MediaSlot& slot, const MediumFile& file) {
    const bool stale = is_newer_than_companion(file.origin(), file.companion());
    spdlog::log(
        stale ? spdlog::level::warn : spdlog::level::info,
        "{}: using the copy that has your changes, {}{}; 'revert {}' goes back to the original",
        file.name(), printable_text(file.companion().native()),
        stale ? ", although the original is newer" : "", slot.name());
}

} // namespace

OpenedMedium read_image(const MediaSlot& slot, const std::filesystem::path& path) {
    return names_a_folder(path) ? read_folder(slot, path)
                                : slot.open(read_for_slot(slot, path), path);
}

MediumFile::Shared MediumFiles::open(const MediaSlot& slot, const std::filesystem::path& path) {
    if (!names_a_folder(path))
        return open(slot, path, read_for_slot(slot, path));
    return open_source(slot, {printable_text(path.native()), full_path(path)},
                       [&] { return read_folder(slot, path); });
}

MediumFile::Shared MediumFiles::open(const MediaSlot& slot, const std::filesystem::path& path,
                                     const MediaFile& file) {
    require_fit(slot, file);
    return open_source(slot, {file.name, origin_of(path, file)}, [&] {
        file.report_warnings();
        return slot.open(file, path);
    });
}

MediumFile::Shared MediumFiles::open_source(const MediaSlot& slot, MediumFile::Source source,
                                            const std::function<OpenedMedium()>& read) {
    source.extension = slot.extension();
    MediumFile::Shared file = find(source.origin);
    // A folder gives another sort of disk to another sort of drive.
    if (file && file->usual_extension() != source.extension)
        file.reset();
    if (!file || !file->is_current()) {
        std::optional<OpenedMedium> companion = read_companion(slot, source.origin);
        OpenedMedium opened = companion ? std::move(*companion) : read();
        // Those who have it from before another program changed it must not write over that.
        if (file && !file->is_writable() && file->companion().empty())
            file->reload(std::move(opened));
        else
            file = add(std::move(source), std::move(opened));
    }
    if (!file->companion().empty())
        announce_companion(slot, *file);
    return file;
}

MediumFile::Shared MediumFiles::add(MediumFile::Source source, OpenedMedium opened) {
    std::erase_if(files_, [](const auto& file) { return file.expired(); });
    auto file = std::make_shared<MediumFile>(std::move(source), std::move(opened));
    files_.push_back(file);
    return file;
}

MediumFile::Shared MediumFiles::find(const std::filesystem::path& origin) const {
    for (const auto& known : std::views::reverse(files_))
        if (auto file = known.lock(); file && file->origin() == origin)
            return file;
    return nullptr;
}

MediumFile::Shared MediumFiles::find_open(const std::filesystem::path& origin) const {
    const MediumFile::Shared file = find(origin);
    return file && file->is_current() ? file : nullptr;
}

} // namespace wirewrap
