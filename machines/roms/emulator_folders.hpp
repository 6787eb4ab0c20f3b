#pragma once

#include <filesystem>
#include <vector>

namespace wirewrap {

/// Where SimCoupe and MAME have the SAM's ROM on this computer, if they do. Of MAME's folders only
/// that machine's set is named, since a whole collection would take long to search.
std::vector<std::filesystem::path> roms_of_other_emulators();

} // namespace wirewrap
