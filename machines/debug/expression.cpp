#include "machines/debug/expression.hpp"

#include "components/core/suggestion.hpp"
#include "machines/debug/banks.hpp"
#include "machines/debug/registers.hpp"
#include "machines/expression/syntax.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

namespace {

using ExpressionNode = std::function<i64(const Circumstances&)>;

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

i64 word_in_memory(const Machine& machine, u16 at) {
    return make_word(machine.memory().peek(at + 1), machine.memory().peek(at));
}

struct BuiltInFunction {
    std::string_view name;
    i64 (*apply)(const Machine& machine, u16 address);
};

constexpr BuiltInFunction built_in_functions[] = {
    {"peek", [](const Machine& machine, u16 at) -> i64 { return machine.memory().peek(at); }},
    {"dpeek", word_in_memory},
    {"in", [](const Machine& machine, u16 at) -> i64 { return machine.board().ports().peek(at); }},
    {"page",
     [](const Machine& machine, u16 at) -> i64 { return bank_at(machine.memory(), at).page; }},
};

/// Looks each name up once, so that a condition is quick to judge.
class ExpressionCompiler {
public:
    explicit ExpressionCompiler(const SymbolTable& symbols) : symbols_(symbols) {}

    bool used_symbols() const { return used_symbols_; }

    ExpressionNode compile(const Syntax& syntax) {
        switch (syntax.kind) {
        case Syntax::Kind::number: return constant(syntax.whole_number());
        case Syntax::Kind::name: return named_value(syntax.text);
        case Syntax::Kind::word_at: return call(word_in_memory, syntax.operands.front());
        case Syntax::Kind::call:
            if (const BuiltInFunction* function = function_named(syntax.text))
                return call(function->apply, syntax.operands.front());
            throw Error("'{}' is not a function; there are peek, dpeek, in and page", syntax.text);
        case Syntax::Kind::operation: break;
        }
        ExpressionNode left = compile(syntax.operands.front());
        return
            [apply = syntax.apply, left = std::move(left),
             right = syntax.operands.size() == 2 ? compile(syntax.operands.back()) : constant(0)](
                const Circumstances& at) { return apply(left(at), right(at)); };
    }

private:
    static ExpressionNode constant(i64 value) {
        return [value](const Circumstances&) { return value; };
    }

    static const BuiltInFunction* function_named(std::string_view name) {
        const auto* found =
            std::ranges::find(built_in_functions, unescaped(name), &BuiltInFunction::name);
        return found != std::end(built_in_functions) ? found : nullptr;
    }

    /// A symbol hides a built-in name, except after '%'.
    static std::string_view unescaped(std::string_view name) {
        return name.substr(name.starts_with('%') ? 1 : 0);
    }

    ExpressionNode call(i64 (*apply)(const Machine&, u16), const Syntax& operand) {
        return [apply, argument = compile(operand)](const Circumstances& at) {
            return apply(at.machine, static_cast<u16>(argument(at)));
        };
    }

    ExpressionNode named_value(std::string_view name) {
        if (const NamedRegister* named = find_register(name))
            return [named](const Circumstances& at) -> i64 {
                return named->get(at.machine.cpu().registers());
            };
        std::optional<u16> value = symbols_.value_of(name);
        for (const BuiltInVariable& variable : built_in_variables)
            if (!value && variable.name == unescaped(name))
                return variable.get;
        if (!value)
            value = symbols_.value_of_source_name(name);
        if (!value)
            refuse_name(name);
        used_symbols_ = true;
        return constant(*value);
    }

    [[noreturn]] void refuse_name(std::string_view name) const {
        if (function_named(name) != nullptr)
            throw Error("a '(' is missing after '{}'", name);
        std::vector<std::string> known = Expression::built_in_names();
        for (const auto& symbol : symbols_.values())
            known.push_back(symbol.first);
        const char* remedy = parse_digits(name, 16)      ? "; hex starts with 0x"
                             : symbols_.values().empty() ? "; load symbols with `symbols FILE`"
                                                         : "";
        throw Error("'{}' is not a number, a register or a symbol{}", name,
                    suggestion(name, known).value_or(remedy));
    }

    const SymbolTable& symbols_;
    bool used_symbols_ = false;
};

} // namespace

Expression::Expression(std::string_view text, const SymbolTable& symbols) {
    ExpressionCompiler compiler(symbols);
    root_ = compiler.compile(parse_syntax(text));
    uses_symbols_ = compiler.used_symbols();
}

std::vector<std::string> Expression::built_in_names() {
    std::vector<std::string> names;
    for (const BuiltInVariable& variable : built_in_variables)
        names.emplace_back(variable.name);
    for (const BuiltInFunction& function : built_in_functions)
        names.emplace_back(function.name);
    return names;
}

} // namespace wirewrap
