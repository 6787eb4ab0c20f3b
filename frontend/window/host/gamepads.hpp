#pragma once

#include <set>
#include <string>

namespace wirewrap {

/// The controls that are on, of the first two gamepads: "Pad1Left", "Pad2Button0". The left stick
/// and the hat both give the directions. Call it after the window has been polled.
std::set<std::string> read_gamepads();

} // namespace wirewrap
