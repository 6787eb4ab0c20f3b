#pragma once

#include <filesystem>

namespace wirewrap {

/// The state file behind a quick slot. Neither it nor its folder need exist.
std::filesystem::path quick_slot_file(int slot);

} // namespace wirewrap
