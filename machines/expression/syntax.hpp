#pragma once

#include "components/core/error.hpp"
#include "machines/expression/notation.hpp"

#include <functional>
#include <string>

// The one grammar for numbers and expressions. Commands, the debugger, recipes and clocks differ
// only in what they make of names.

namespace wirewrap {

struct Syntax {
    enum class Kind : u8 {
        number,
        name,
        call,      ///< NAME(OPERAND)
        word_at,   ///< [OPERAND]
        operation, ///< of one operand or two
    };
    enum class Unit : u8 { none, hertz, bytes };

    Kind kind = Kind::number;
    std::string text; ///< the number as it was written, the name or the sign
    std::vector<Syntax> operands;

    /// A number, in lowest terms and with its unit multiplied in.
    i64 numerator = 0;
    i64 denominator = 1;
    Unit unit = Unit::none;

    /// An operation on integers. One with a single operand ignores `right`.
    i64 (*apply)(i64 left, i64 right) = nullptr;

    /// A number's value. Throws Error for a fraction.
    i64 whole_number() const;
};

/// A number that does not fit in 62 bits.
class NumberTooLong : public Error {
public:
    using Error::Error;
};

/// In a config, a hyphen is part of a name.
enum class NameStyle : u8 { assembler, config };

/// Throws Error, saying what is wrong and where.
Syntax parse_syntax(std::string_view text, NameStyle style = NameStyle::assembler);

/// `look_up` gives the value of each name, call and word in memory.
i64 evaluate_syntax(const Syntax& syntax, const std::function<i64(const Syntax&)>& look_up);

/// The value of an expression of numbers alone. Throws Error.
i64 evaluate_constant(std::string_view text);

} // namespace wirewrap
