#pragma once

#include "machines/expression/syntax.hpp"

namespace wirewrap {

class MemorySpace;

/// A number in a recipe, such as "[0x78A4] - 1": an expression in which `start` and `end` bound the
/// program that is being loaded, and square brackets read a word from memory.
class Formula {
public:
    struct Bounds {
        u32 start = 0;
        u32 end = 0;
    };

    Formula() = default;
    /// Throws Error if the text is not a formula.
    explicit Formula(std::string_view text);

    u16 value(const MemorySpace& memory, Bounds program) const;
    /// The same, not cut to 16 bits.
    u32 long_value(const MemorySpace& memory, Bounds program) const;

private:
    Syntax syntax_;
};

} // namespace wirewrap
