#pragma once

#include "components/core/bytes.hpp"

#include <optional>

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

} // namespace wirewrap
