#pragma once

#include "components/host/process.hpp"

#include <filesystem>

namespace wirewrap {

// wirewrap's own folders below the XDG base folders. None of them need exist yet.

/// $XDG_CONFIG_HOME/wirewrap: settings, and the user's machines and add-ons.
std::filesystem::path user_config_folder();
/// $XDG_DATA_HOME/wirewrap: ROMs, disks and saved states.
std::filesystem::path user_data_folder();
/// $XDG_STATE_HOME/wirewrap: what is remembered between runs, such as history.
std::filesystem::path user_state_folder();

std::filesystem::path user_machines_folder();
std::filesystem::path user_addons_folder();
std::filesystem::path user_roms_folder();

/// Creates a folder and those above it, and returns it. Throws Error if it cannot.
std::filesystem::path make_folder(const std::filesystem::path& folder);

} // namespace wirewrap
