#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

class MemorySpace;

/// A number in a recipe, such as "[0x78A4] - 1": a sum of numbers, of `start` and `end`, which
/// bound the program that is being loaded, and of words read from memory, in square brackets.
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

private:
    struct Term {
        enum class Kind : u8 { number, start, end, word };

        Kind kind = Kind::number;
        bool negative = false;
        u16 number = 0;
        std::vector<Term> address;
    };

    static std::vector<Term> parse_sum(std::string_view& text, int depth);
    static Term parse_term(std::string_view& text, int depth);
    static u16 sum(const std::vector<Term>& terms, const MemorySpace& memory, Bounds program);

    std::vector<Term> terms_;
};

} // namespace wirewrap
