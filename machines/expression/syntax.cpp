#include "machines/expression/syntax.hpp"

#include "components/host/text.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace wirewrap {

namespace {

/// This bounds the depth of both parsing and evaluation.
constexpr std::size_t max_expression_length = 500;

struct BinaryOperator {
    std::string_view sign;
    int precedence;
    i64 (*apply)(i64 left, i64 right);
};

struct UnaryOperator {
    std::string_view sign;
    i64 (*apply)(i64 operand, i64 unused);
};

constexpr UnaryOperator unary_operators[] = {
    {"-", [](i64 a, i64) -> i64 { return ~a + u64{1}; }},
    {"~", [](i64 a, i64) -> i64 { return ~a; }},
    {"!", [](i64 a, i64) -> i64 { return a == 0; }},
};

// Overflow wraps, and dividing by zero gives zero: a condition must never stop the host.
// Bitwise operators bind tighter than comparisons, so that "a & 1 == 1" means what it seems to.
constexpr BinaryOperator binary_operators[] = {
    {"||", 1, [](i64 a, i64 b) -> i64 { return a != 0 || b != 0; }},
    {"&&", 2, [](i64 a, i64 b) -> i64 { return a != 0 && b != 0; }},
    {"==", 3, [](i64 a, i64 b) -> i64 { return a == b; }},
    {"!=", 3, [](i64 a, i64 b) -> i64 { return a != b; }},
    {"<=", 3, [](i64 a, i64 b) -> i64 { return a <= b; }},
    {">=", 3, [](i64 a, i64 b) -> i64 { return a >= b; }},
    {"<<", 7, [](i64 a, i64 b) -> i64 { return a << (b & 63); }},
    {">>", 7, [](i64 a, i64 b) -> i64 { return a >> (b & 63); }},
    {"<", 3, [](i64 a, i64 b) -> i64 { return a < b; }},
    {">", 3, [](i64 a, i64 b) -> i64 { return a > b; }},
    {"|", 4, [](i64 a, i64 b) -> i64 { return a | b; }},
    {"^", 5, [](i64 a, i64 b) -> i64 { return a ^ b; }},
    {"&", 6, [](i64 a, i64 b) -> i64 { return a & b; }},
    {"+", 8, [](i64 a, i64 b) -> i64 { return static_cast<u64>(a) + b; }},
    {"-", 8, [](i64 a, i64 b) -> i64 { return static_cast<u64>(a) - b; }},
    {"*", 9, [](i64 a, i64 b) -> i64 { return static_cast<u64>(a) * b; }},
    {"/", 9,
     [](i64 a, i64 b) -> i64 { return b == 0    ? 0
                                      : b == -1 ? -static_cast<u64>(a)
                                                : a / b; }},
    {"%", 9, [](i64 a, i64 b) -> i64 { return b == 0 || b == -1 ? 0 : a % b; }},
};

struct UnitSuffix {
    std::string_view name;
    Syntax::Unit unit;
    i64 scale;
};

constexpr UnitSuffix unit_suffixes[] = {
    {"hz", Syntax::Unit::hertz, 1},          {"khz", Syntax::Unit::hertz, 1'000},
    {"mhz", Syntax::Unit::hertz, 1'000'000}, {"k", Syntax::Unit::bytes, 1 << 10},
    {"kb", Syntax::Unit::bytes, 1 << 10},    {"m", Syntax::Unit::bytes, 1 << 20},
    {"mb", Syntax::Unit::bytes, 1 << 20},
};

bool is_decimal_digit(char character) {
    return std::isdigit(static_cast<u8>(character)) != 0;
}

class SyntaxParser {
public:
    SyntaxParser(std::string_view text, NameStyle style)
        : text_(text), rest_(text), style_(style) {}

    Syntax parse() {
        if (text_.size() > max_expression_length)
            throw Error("an expression may have at most {} characters", max_expression_length);
        Syntax root = binary(1);
        if (!rest_.empty())
            refuse(rest_.starts_with('=') ? "write '==' to compare" : "an operator is missing");
        return root;
    }

private:
    [[noreturn]] void refuse(std::string_view cause) const {
        throw Error("{} at {} '{}'", cause,
                    rest_.empty() ? "the end of" : fmt::format("'{}' in", printable_text(rest_)),
                    printable_text(text_));
    }

    bool sees(std::string_view sign) {
        rest_ = trim_spaces(rest_);
        return rest_.starts_with(sign);
    }

    bool accept(std::string_view sign) {
        if (!sees(sign))
            return false;
        rest_.remove_prefix(sign.size());
        return true;
    }

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        rest_.remove_prefix(length);
        return taken;
    }

    static Syntax node(Syntax::Kind kind, std::string_view text, Syntax operand) {
        Syntax made{kind, std::string(text)};
        made.operands.push_back(std::move(operand));
        return made;
    }

    Syntax binary(int least_precedence) {
        Syntax left = unary();
        while (true) {
            const auto* next = std::ranges::find_if(
                binary_operators, [&](const BinaryOperator& known) { return sees(known.sign); });
            if (next == std::end(binary_operators) || next->precedence < least_precedence)
                return left;
            accept(next->sign);
            left = node(Syntax::Kind::operation, next->sign, std::move(left));
            left.apply = next->apply;
            left.operands.push_back(binary(next->precedence + 1));
        }
    }

    Syntax unary() {
        for (const UnaryOperator& known : unary_operators) {
            if (!accept(known.sign))
                continue;
            Syntax operation = node(Syntax::Kind::operation, known.sign, unary());
            operation.apply = known.apply;
            return operation;
        }
        if (accept("("))
            return closed_by(")");
        if (accept("["))
            return node(Syntax::Kind::word_at, "[]", closed_by("]"));
        if (rest_.size() >= 3 && rest_[0] == '\'' && rest_[2] == '\'') {
            const std::string_view quoted = take(3);
            return {.text = std::string(quoted), .numerator = static_cast<u8>(quoted[1])};
        }
        return word();
    }

    Syntax closed_by(std::string_view bracket) {
        Syntax inside = binary(1);
        if (!accept(bracket))
            refuse(fmt::format("a '{}' is missing", bracket));
        return inside;
    }

    /// pyz80's local labels are written "@loop:6".
    std::size_t word_length() const {
        const auto belongs = [&](char character) {
            return is_name_character(character) || character == '\'' ||
                   (character == ':' && rest_.front() == '@') ||
                   (character == '-' && style_ == NameStyle::config &&
                    is_name_start(rest_.front()));
        };
        std::size_t length = rest_.find_first_of("$#&%@") == 0 ? 1 : 0;
        while (length < rest_.size() && belongs(rest_[length]))
            ++length;
        return length;
    }

    Syntax word() {
        const std::size_t length = word_length();
        if (length == 0)
            refuse("a value is missing");
        const std::string_view text = rest_.substr(0, length);
        if (std::optional<Syntax> number = decimal(text))
            return std::move(*number);
        take(length);
        if (const std::optional<i64> value = parse_literal(text))
            return {.text = std::string(text), .numerator = *value};
        if (accept("("))
            return node(Syntax::Kind::call, text, closed_by(")"));
        if (!rest_.empty() && (is_name_character(rest_.front()) || rest_.front() == '$'))
            refuse("an operator or a '(' is missing");
        return {Syntax::Kind::name, std::string(text)};
    }

    /// Takes digits, perhaps with a point and a unit, if that is what the word starts with.
    std::optional<Syntax> decimal(std::string_view word) {
        const std::string_view digits = word.substr(0, word.find_first_not_of("0123456789._"));
        if (digits.starts_with('_') || std::ranges::none_of(digits, is_decimal_digit) ||
            std::ranges::count(digits, '.') > 1)
            return std::nullopt;
        const std::string_view before = rest_;
        take(digits.size());
        const UnitSuffix* suffix = take_unit();
        if (suffix == nullptr && digits.size() < word.size()) {
            rest_ = before;
            return std::nullopt;
        }
        Syntax number{.text = std::string(trim_spaces({before.data(), rest_.data()}))};
        bool in_fraction = false;
        for (const char digit : digits) {
            in_fraction = in_fraction || digit == '.';
            if (!is_decimal_digit(digit))
                continue;
            number.numerator = scaled(number.numerator, 10) + (digit - '0');
            number.denominator = scaled(number.denominator, in_fraction ? 10 : 1);
        }
        if (suffix != nullptr) {
            number.unit = suffix->unit;
            number.numerator = scaled(number.numerator, suffix->scale);
        }
        const i64 common = std::gcd(number.numerator, number.denominator);
        number.numerator /= common;
        number.denominator /= common;
        return number;
    }

    const UnitSuffix* take_unit() {
        const std::string_view ahead = trim_spaces(rest_);
        const std::string_view name(ahead.begin(),
                                    std::ranges::find_if_not(ahead, is_name_character));
        const auto* suffix = std::ranges::find(unit_suffixes, lower_case(name), &UnitSuffix::name);
        if (suffix == std::end(unit_suffixes))
            return nullptr;
        rest_ = ahead.substr(name.size());
        return suffix;
    }

    i64 scaled(i64 value, i64 factor) const {
        constexpr i64 largest = i64{1} << 62;
        if (value > largest / factor)
            throw NumberTooLong("a number in '{}' has too many digits", printable_text(text_));
        return value * factor;
    }

    std::string_view text_;
    std::string_view rest_;
    NameStyle style_;
};

} // namespace

i64 Syntax::whole_number() const {
    if (denominator != 1)
        throw Error("{} is not a whole number", text);
    return numerator;
}

Syntax parse_syntax(std::string_view text, NameStyle style) {
    return SyntaxParser(text, style).parse();
}

i64 evaluate_syntax(const Syntax& syntax, const std::function<i64(const Syntax&)>& look_up) {
    if (syntax.kind == Syntax::Kind::number)
        return syntax.whole_number();
    if (syntax.kind != Syntax::Kind::operation)
        return look_up(syntax);
    const i64 left = evaluate_syntax(syntax.operands.front(), look_up);
    return syntax.apply(
        left, syntax.operands.size() == 2 ? evaluate_syntax(syntax.operands.back(), look_up) : 0);
}

i64 evaluate_constant(std::string_view text) {
    return evaluate_syntax(parse_syntax(text), [](const Syntax& name) -> i64 {
        throw Error("'{}' is not a number", printable_text(name.text));
    });
}

} // namespace wirewrap
