#pragma once

#include "components/core/error.hpp"
#include "components/core/picture.hpp"
#include "components/core/value.hpp"

#include <charconv>

namespace wirewrap {

/// A config's "#RRGGBB", as rgba() gives it. Throws Error if it is anything else.
inline u32 config_colour(const Value& value) {
    constexpr std::size_t length = 7;
    const std::string& text = value.text();
    const char* end = text.data() + text.size();
    u32 number = 0;
    if (text.size() != length || text.front() != '#' ||
        std::from_chars(text.data() + 1, end, number, 16).ptr != end)
        throw Error("'{}' is not a colour; write \"#RRGGBB\" in hex", text);
    return rgba(low_byte(number >> 16), high_byte(number), low_byte(number));
}

} // namespace wirewrap
