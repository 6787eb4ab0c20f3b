#pragma once

#include "machines/machine.hpp"

namespace wirewrap {

/// One key of the on-screen keyboard.
struct KeyCap {
    std::string key; ///< empty for a gap
    double width = 1;
    std::string symbols; ///< the characters that it types with a modifier
    std::vector<std::string> legends;
    bool is_modifier = false;
};

using KeyCapRow = std::vector<KeyCap>;

/// The rows that the configs lay out, then rows for any keys that they do not.
std::vector<KeyCapRow> lay_out_key_caps(const Machine& machine);

} // namespace wirewrap
