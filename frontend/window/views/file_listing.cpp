#include "frontend/window/views/file_listing.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/description.hpp"
#include "frontend/window/widgets.hpp"
#include "machines/state/state_file.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

namespace fs = std::filesystem;

/// Sorts "disk2" before "Disk10": each run of digits follows its length, less any leading zeros.
std::string natural_sort_key(std::string_view name) {
    constexpr std::string_view digits = "0123456789";
    std::string key;
    while (!name.empty()) {
        const std::string_view letters = name.substr(0, name.find_first_of(digits));
        name.remove_prefix(letters.size());
        std::string_view number = name.substr(0, name.find_first_not_of(digits));
        name.remove_prefix(number.size());
        key += lower_case(letters);
        if (number.empty())
            continue;
        number.remove_prefix(std::min(number.find_first_not_of('0'), number.size()));
        key.append({'0', static_cast<char>(number.size())}).append(number);
    }
    return key;
}

/// A file with no extension may be anything, so it is offered.
bool has_known_extension(const std::string& name) {
    const std::string extension = extension_of(name);
    constexpr std::string_view others[] = {"",     ".zip", ".7z",  ".gz",
                                           ".tgz", ".tar", ".rar", state_extension};
    return std::ranges::count(others, extension) != 0 ||
           FormatRegistry::standard().for_name(name, [](const FileFormat&) { return true; }) !=
               nullptr;
}

std::vector<ListedFile> list_folder(const fs::path& folder) {
    std::vector<ListedFile> files;
    std::error_code fault;
    for (fs::directory_iterator entry(folder, fault), end; !fault && entry != end;
         entry.increment(fault)) {
        std::error_code ignored;
        const std::string name = entry->path().filename();
        if (name.starts_with('.'))
            continue;
        if (entry->is_directory(ignored))
            files.push_back({name, true});
        else if (entry->is_regular_file(ignored))
            files.push_back({name, false, entry->file_size(ignored), has_known_extension(name)});
    }
    if (fault)
        throw Error("cannot list this folder: {}", lower_case(fault.message()));
    return files;
}

std::vector<ListedFile> list_archive(const fs::path& archive) {
    std::vector<ListedFile> files;
    const std::size_t prefix = printable_text(archive.native()).size() + 1;
    for (const MediaFile& member : read_usable_media_files(archive, FormatRegistry::standard()))
        files.push_back(
            {member.name.substr(std::min(prefix, member.name.size())), false, member.size()});
    return files;
}

FilePreview preview_disk(const MediaFile& file) {
    const auto system = file_system_of(file);
    FilePreview preview{fmt::format("{} disk", system->name())};
    try {
        for (const DirectoryEntry& entry : system->list())
            preview.lines.push_back(fmt::format("{:<{}} {:<7}{:>7}", entry.name,
                                                system->longest_name(), entry.type, entry.size));
        preview.kind += fmt::format(", {} free", file_size_text(system->free_bytes()));
    } catch (const Error&) {
        preview.lines = {"It has no directory that can be listed, but may still boot."};
    }
    return preview;
}

FilePreview preview_program(const MediaFile& file) {
    const Program& program = file.program();
    if (program.movable && program.type != "basic")
        return {upper_case(file.format().title.substr(0, 1)) + file.format().title.substr(1)};
    return {program.type == "basic" ? "BASIC program" : "Machine code program",
            {program.name, fmt::format("{:04X} to {:04X}", program.start(), program.end() - 1)}};
}

FilePreview preview_contents(const MediaFile& file) {
    if (is_state_file(file.contents)) {
        StateSummary state = read_state_summary(file.contents);
        return {"Saved state",
                {printable_text(state.title), "after " + minutes_and_seconds(state.seconds)},
                std::move(state.thumbnail)};
    }
    if (!file.usable())
        return {"Not a program, disk or tape", {file.identity.refusal}};
    const FileFormat& format = file.format();
    switch (format.holds) {
    case FileFormat::Holds::disk: return preview_disk(file);
    case FileFormat::Holds::program:
        return format.dialect.empty() ? preview_program(file) : FilePreview{"BASIC listing"};
    case FileFormat::Holds::tape: return {"Tape"};
    case FileFormat::Holds::hard_disk: return {"Hard disk"};
    default: return {format.title + " file"};
    }
}

std::vector<MediaFile> usable_or_first(std::vector<MediaFile> files) {
    const auto unusable = [](const MediaFile& file) { return !file.usable(); };
    if (std::ranges::all_of(files, unusable))
        files.resize(1);
    else
        std::erase_if(files, unusable);
    return files;
}

} // namespace

std::vector<ListedFile> list_files(const fs::path& place) {
    std::error_code ignored;
    std::vector<ListedFile> files =
        fs::is_regular_file(place, ignored) ? list_archive(place) : list_folder(place);
    std::ranges::sort(files, {}, [](const ListedFile& file) {
        return std::pair(!file.is_folder, natural_sort_key(file.name));
    });
    return files;
}

bool needs_choice(const fs::path& file) {
    try {
        return read_usable_media_files(file, FormatRegistry::standard()).size() > 1;
    } catch (const Error&) {
        return false;
    }
}

FilePreview preview_file(const fs::path& file) {
    try {
        const std::vector<MediaFile> members =
            usable_or_first(read_media_files(file, FormatRegistry::standard()));
        if (members.size() == 1)
            return preview_contents(members.front());
        FilePreview preview{fmt::format("Archive of {} files", members.size())};
        for (const MediaFile& member : members)
            preview.lines.push_back(fs::path(member.name).filename());
        return preview;
    } catch (const Error& error) {
        return {"Cannot be read", {error.what()}};
    }
}

std::string file_size_text(std::uintmax_t bytes) {
    constexpr std::uintmax_t kilobyte = 1024;
    if (bytes < kilobyte)
        return fmt::format("{} B", bytes);
    const std::uintmax_t kilobytes = (bytes + kilobyte / 2) / kilobyte;
    return kilobytes < 10 * kilobyte ? fmt::format("{} KB", kilobytes)
                                     : fmt::format("{} MB", kilobytes / kilobyte);
}

} // namespace wirewrap
