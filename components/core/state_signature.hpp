#pragma once

#include <string_view>

namespace wirewrap {

/// How the file of a saved state starts.
inline constexpr std::string_view state_signature = "wirewrap state\x1A\n";

} // namespace wirewrap
