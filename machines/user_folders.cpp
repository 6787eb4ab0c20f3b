#include "machines/user_folders.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"

#include <cstdlib>

namespace wirewrap {

namespace {

/// The XDG rules say to ignore a relative path.
std::filesystem::path xdg_folder(const char* variable, const char* below_home) {
    const char* base = std::getenv(variable);
    return (base != nullptr && *base == '/' ? base : home_folder() / below_home) / "wirewrap";
}

} // namespace

std::filesystem::path user_config_folder() {
    return xdg_folder("XDG_CONFIG_HOME", ".config");
}

std::filesystem::path user_data_folder() {
    return xdg_folder("XDG_DATA_HOME", ".local/share");
}

std::filesystem::path user_state_folder() {
    return xdg_folder("XDG_STATE_HOME", ".local/state");
}

std::filesystem::path user_machines_folder() {
    return user_config_folder() / "machines";
}

std::filesystem::path user_addons_folder() {
    return user_config_folder() / "addons";
}

std::filesystem::path user_roms_folder() {
    return user_data_folder() / "roms";
}

std::filesystem::path make_folder(const std::filesystem::path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error)
        throw Error("{}: cannot create the folder: {}", folder.string(),
                    lower_case(error.message()));
    return folder;
}

} // namespace wirewrap
