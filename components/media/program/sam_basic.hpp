#pragma once

#include "components/media/program/program.hpp"

namespace wirewrap {

/// A saved SAM BASIC program is its lines, its numeric variables, a gap for more of those, and its
/// strings and arrays. These are the offsets at which the last three start.
struct SamBasicParts {
    std::size_t numbers = 0;
    std::size_t gap = 0;
    std::size_t strings = 0;
};

/// A directory entry must state them, so they are worked out from the file. Nothing if it is no
/// such program.
std::optional<SamBasicParts> find_sam_basic_parts(ByteView file);

inline constexpr const char* sam_dialect = "sam";

/// `saved` is the lines and the variables.
Program sam_basic_program(std::string name, Bytes saved);

/// The whole lines at the start of a saved program, without the mark that ends them.
ByteView sam_basic_lines(ByteView saved);

/// The lines, and after them the variables that a SAM has when it is switched on.
Bytes with_fresh_variables(ByteView lines);

} // namespace wirewrap
