#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

/// A stored line of VZ BASIC: the address of the next line, its number, its text, and 00.
struct BasicLine {
    static constexpr std::size_t header_size = 4;
    static constexpr u16 highest_number = 65529;

    std::size_t offset = 0;
    u16 link = 0;
    u16 number = 0;
    ByteView text;

    std::size_t end() const { return offset + header_size + text.size() + 1; }
};

/// The whole lines before the end mark, found as the ROM relinks them: by their closing 00.
std::vector<BasicLine> split_basic_lines(ByteView program);

} // namespace wirewrap
