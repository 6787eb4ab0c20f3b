#pragma once

#include <chrono>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace wirewrap {

/// Turns the state of the gamepads into presses, for working menus. A direction repeats.
class PadPresses {
public:
    using TimePoint = std::chrono::steady_clock::time_point;

    /// Those of `controls` that are new or have repeated.
    std::vector<std::string> update(const std::set<std::string>& controls, TimePoint now);

private:
    std::map<std::string, TimePoint> next_repeat_; // of each control that is on
};

/// The key that a gamepad's control stands for in a menu or on the on-screen keyboard, if any.
std::string menu_key_of(const std::string& pad_control);

} // namespace wirewrap
