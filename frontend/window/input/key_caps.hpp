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

/// The key that a gamepad points at.
class KeyCapCursor {
public:
    /// Null if its row has only gaps.
    const KeyCap* cap(const std::vector<KeyCapRow>& rows) const;
    /// "Left", "Right", "Up" or "Down". It wraps round at the edges.
    void move(const std::vector<KeyCapRow>& rows, std::string_view direction);

private:
    std::size_t row_ = 0;
    double across_ = 0; // in keys' widths
};

struct KeyMeaning {
    std::string host_key;
    std::string meaning;
};

/// The machine's keys that type nothing and that one could not guess, with the host's for each.
std::vector<KeyMeaning> special_keys(const Machine& machine);

} // namespace wirewrap
