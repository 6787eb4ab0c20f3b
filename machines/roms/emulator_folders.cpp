#include "machines/roms/emulator_folders.hpp"

#include "components/host/text.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>

namespace wirewrap {

namespace {

using Places = std::vector<std::filesystem::path>;

Places paths_in_list(std::string_view list, char separator) {
    Places paths;
    while (!list.empty()) {
        const std::string_view path = list.substr(0, list.find(separator));
        if (!path.empty())
            paths.emplace_back(path);
        list.remove_prefix(std::min(path.size() + 1, list.size()));
    }
    return paths;
}

/// The user's own, then the system's.
Places shared_data_folders() {
    const char* variable = std::getenv("XDG_DATA_DIRS");
    Places folders = paths_in_list(
        variable != nullptr && *variable != '\0' ? variable : "/usr/local/share:/usr/share", ':');
    folders.insert(folders.begin(), user_data_folder().parent_path());
    return folders;
}

/// The folders of the line `rompath A;B`. MAME allows quotes round them, and ~ or $HOME in them.
Places rompath_of(const std::filesystem::path& settings) {
    constexpr std::string_view key = "rompath";
    std::error_code error;
    if (!std::filesystem::is_regular_file(settings, error))
        return {};
    std::ifstream file(settings);
    Places folders;
    for (std::string line; std::getline(file, line);) {
        if (!line.starts_with(key))
            continue;
        std::erase(line, '"');
        folders = paths_in_list(trim_spaces(std::string_view(line).substr(key.size())), ';');
    }
    for (std::filesystem::path& folder : folders) {
        const std::filesystem::path first = *folder.begin();
        folder = first == "~" || first == "$HOME" ? home_folder() / folder.lexically_relative(first)
                                                  : settings.parent_path() / folder;
    }
    return folders;
}

Places mame_rom_folders() {
    const std::filesystem::path home = home_folder();
    Places folders = rompath_of(home / ".mame/mame.ini");
    folders.push_back(home / "mame/roms");
    folders.push_back(home / ".mame/roms");
    for (const std::filesystem::path& data : shared_data_folders()) {
        folders.push_back(data / "games/mame/roms");
        folders.push_back(data / "mame/roms");
    }
    return folders;
}

} // namespace

std::vector<std::filesystem::path> roms_of_other_emulators() {
    Places places;
    const auto add_if_there = [&](const std::filesystem::path& place) {
        std::error_code error;
        if (std::filesystem::exists(place, error) &&
            std::ranges::find(places, place) == places.end())
            places.push_back(place);
    };
    add_if_there(home_folder() / ".simcoupe");
    for (const std::filesystem::path& data : shared_data_folders())
        add_if_there(data / "simcoupe");
    for (const std::filesystem::path& folder : mame_rom_folders())
        for (const char* set : {"samcoupe", "samcoupe.zip", "samcoupe.7z"})
            add_if_there(folder / set);
    return places;
}

} // namespace wirewrap
