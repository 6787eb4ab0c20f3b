#pragma once

#include <filesystem>

namespace wirewrap {

// Folders that the dialogs offer. Only the last two may be missing.

std::filesystem::path home_place();
std::filesystem::path working_place();
std::filesystem::path samples_place();
std::filesystem::path manual_place();

bool is_host_folder(const std::filesystem::path& path);

} // namespace wirewrap
