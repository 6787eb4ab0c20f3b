#include "machines/debug/expression.hpp"

#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"
#include "machines/debug/banks.hpp"
#include "machines/debug/registers.hpp"
#include "machines/expression/notation.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

namespace {

using ExpressionNode = std::function<i64(const Circumstances&)>;

/// This bounds the depth of both parsing and evaluation.
constexpr std::size_t max_expression_length = 500;

struct BinaryOperator {
    std::string_view sign;
    int precedence;
    i64 (*apply)(i64 left, i64 right);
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

Beam beam_of(const Machine& machine) {
    return machine.video() != nullptr ? machine.video()->beam() : Beam{};
}

struct BuiltInVariable {
    std::string_view name;
    i64 (*get)(const Circumstances& at);
};

constexpr BuiltInVariable built_in_variables[] = {
    {"address", [](const Circumstances& at) -> i64 { return at.address; }},
    {"value", [](const Circumstances& at) -> i64 { return at.value; }},
    {"cycles", [](const Circumstances& at) -> i64 { return at.machine.now().count; }},
    {"frames", [](const Circumstances& at) -> i64 { return at.machine.frames(); }},
    {"line", [](const Circumstances& at) -> i64 { return beam_of(at.machine).line; }},
    {"line_cycle", [](const Circumstances& at) -> i64 { return beam_of(at.machine).cycle; }},
};

struct BuiltInFunction {
    std::string_view name;
    i64 (*apply)(const Machine& machine, u16 address);
};

constexpr BuiltInFunction built_in_functions[] = {
    {"peek", [](const Machine& machine, u16 at) -> i64 { return machine.memory().peek(at); }},
    {"dpeek",
     [](const Machine& machine, u16 at) -> i64 {
         return make_word(machine.memory().peek(at + 1), machine.memory().peek(at));
     }},
    {"in", [](const Machine& machine, u16 at) -> i64 { return machine.board().ports().peek(at); }},
    {"page",
     [](const Machine& machine, u16 at) -> i64 { return bank_at(machine.memory(), at).page; }},
};

class ExpressionParser {
public:
    ExpressionParser(std::string_view text, const SymbolTable& symbols)
        : text_(text), rest_(text), symbols_(symbols) {}

    ExpressionNode parse() {
        if (text_.size() > max_expression_length)
            throw Error("an expression may have at most {} characters", max_expression_length);
        ExpressionNode root = binary(1);
        if (!rest_.empty())
            refuse(rest_.starts_with('=') ? "write '==' to compare" : "an operator is missing");
        return root;
    }

private:
    [[noreturn]] void refuse(std::string_view cause) const {
        throw Error("in '{}', {} {}", printable_text(text_), cause,
                    rest_.empty() ? "at the end" : fmt::format("at '{}'", printable_text(rest_)));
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

    ExpressionNode binary(int least_precedence) {
        ExpressionNode left = unary();
        while (true) {
            const auto* next = std::ranges::find_if(
                binary_operators, [&](const BinaryOperator& known) { return sees(known.sign); });
            if (next == std::end(binary_operators) || next->precedence < least_precedence)
                return left;
            accept(next->sign);
            left = [apply = next->apply, left = std::move(left),
                    right = binary(next->precedence + 1)](const Circumstances& at) {
                return apply(left(at), right(at));
            };
        }
    }

    ExpressionNode unary() {
        if (accept("-"))
            return [of = unary()](const Circumstances& at) -> i64 { return ~of(at) + u64{1}; };
        if (accept("~"))
            return [of = unary()](const Circumstances& at) { return ~of(at); };
        if (accept("!"))
            return [of = unary()](const Circumstances& at) -> i64 { return of(at) == 0; };
        if (accept("("))
            return bracketed();
        if (rest_.size() >= 3 && rest_[0] == '\'' && rest_[2] == '\'')
            return constant(static_cast<u8>(take(3)[1]));
        return word();
    }

    ExpressionNode bracketed() {
        ExpressionNode inside = binary(1);
        if (!accept(")"))
            refuse("a ')' is missing");
        return inside;
    }

    static ExpressionNode constant(i64 value) {
        return [value](const Circumstances&) { return value; };
    }

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        rest_.remove_prefix(length);
        return taken;
    }

    ExpressionNode word() {
        std::size_t length = rest_.find_first_of("$#&%") == 0 ? 1 : 0;
        while (length < rest_.size() && (is_name_character(rest_[length]) || rest_[length] == '\''))
            ++length;
        if (length == 0)
            refuse("a value is missing");
        const std::string_view name = take(length);
        if (const auto number = parse_literal(name))
            return constant(*number);
        if (const NamedRegister* named = find_register(name))
            return [named](const Circumstances& at) -> i64 {
                return named->get(at.machine.cpu().registers());
            };
        if (const auto value = symbols_.value_of(name); value && !sees("("))
            return constant(*value);
        // A symbol hides a variable of its name, except after '%'.
        return built_in(name.substr(name.starts_with('%') ? 1 : 0));
    }

    ExpressionNode built_in(std::string_view name) {
        for (const BuiltInVariable& variable : built_in_variables)
            if (variable.name == name)
                return variable.get;
        for (const BuiltInFunction& function : built_in_functions) {
            if (function.name != name)
                continue;
            if (!accept("("))
                refuse("a '(' is missing");
            return [apply = function.apply, argument = bracketed()](const Circumstances& at) {
                return apply(at.machine, static_cast<u16>(argument(at)));
            };
        }
        refuse_name(name);
    }

    [[noreturn]] void refuse_name(std::string_view name) const {
        std::vector<std::string> known = Expression::built_in_names();
        for (const auto& symbol : symbols_.values())
            known.push_back(symbol.first);
        const char* remedy = parse_digits(name, 16)      ? "; hex starts with 0x"
                             : symbols_.values().empty() ? "; load symbols with `symbols FILE`"
                                                         : "";
        throw Error("'{}' is not a number, a register or a symbol{}", name,
                    suggestion(name, known).value_or(remedy));
    }

    std::string_view text_;
    std::string_view rest_;
    const SymbolTable& symbols_;
};

} // namespace

Expression::Expression(std::string_view text, const SymbolTable& symbols)
    : root_(ExpressionParser(text, symbols).parse()) {}

std::vector<std::string> Expression::built_in_names() {
    std::vector<std::string> names;
    for (const BuiltInVariable& variable : built_in_variables)
        names.emplace_back(variable.name);
    for (const BuiltInFunction& function : built_in_functions)
        names.emplace_back(function.name);
    return names;
}

} // namespace wirewrap
