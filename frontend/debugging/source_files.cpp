#include "frontend/debugging/source_files.hpp"

#include "components/core/error.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Breadth first, so that the nearest wins.
std::optional<std::filesystem::path> find_source_below(const std::filesystem::path& top,
                                                       const std::string& name) {
    constexpr int most_entries = 5000;
    std::vector<std::filesystem::path> folders{top};
    int entries = 0;
    for (std::size_t i = 0; i < folders.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        std::error_code unreadable;
        for (std::filesystem::directory_iterator entry(folders[i], unreadable);
             !unreadable && entry != std::filesystem::directory_iterator();
             entry.increment(unreadable)) {
            std::error_code broken_link;
            if (++entries > most_entries)
                return std::nullopt;
            if (entry->path().filename().native().starts_with('.'))
                continue;
            if (entry->is_directory(broken_link))
                folders.push_back(entry->path());
            else if (entry->is_regular_file(broken_link) &&
                     source_name_matches(entry->path().native(), name))
                return entry->path();
        }
    }
    return std::nullopt;
}

/// A tool gives a path from wherever it was run, or no folder at all.
std::filesystem::path find_source(const std::filesystem::path& origin, std::string name) {
    std::ranges::replace(name, '\\', '/');
    const std::filesystem::path beside = origin.parent_path();
    const std::array<std::filesystem::path, 3> folders{beside, ".", beside.parent_path()};
    std::error_code unreadable;
    for (const std::filesystem::path& folder : folders)
        if (is_regular_file(folder / name, unreadable))
            return folder / name;
    for (const std::filesystem::path& folder : folders)
        if (auto found = find_source_below(folder, std::filesystem::path(name).filename()))
            return *found;
    throw Error("{} is not in or near the folder of {}", name, printable_text(origin.native()));
}

std::string with_tabs_expanded(std::string_view line) {
    constexpr std::size_t tab_stop = 8;
    std::string text;
    for (const char character : line) {
        if (character == '\t')
            text.append(tab_stop - text.size() % tab_stop, ' ');
        else
            text += character;
    }
    return printable_text(text);
}

} // namespace

const SourceText& SourceFiles::text_of(const LineTable& table, const std::string& file) {
    const std::string& origin = table.files().at(file);
    const auto [entry, is_new] = texts_.try_emplace({origin, file});
    SourceText& source = entry->second;
    if (!is_new)
        return source;
    try {
        const std::string text = read_text_file(find_source(origin, file));
        for (const std::string_view line : split_lines(text))
            source.lines.push_back(with_tabs_expanded(line));
    } catch (const Error& error) {
        source.fault = error.what();
    }
    return source;
}

} // namespace wirewrap
