#include "machines/opening/formula.hpp"

#include "components/core/memory_space.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

void check_formula(const Syntax& syntax) {
    const bool is_bound = syntax.text == "start" || syntax.text == "end";
    if (syntax.kind == Syntax::Kind::call || (syntax.kind == Syntax::Kind::name && !is_bound) ||
        (syntax.kind == Syntax::Kind::number && syntax.whole_number() > 0xFFFF))
        throw Error("expected a number up to 0xFFFF, start, end or [ADDRESS] at '{}'", syntax.text);
    std::ranges::for_each(syntax.operands, check_formula);
}

u32 formula_value(const Syntax& syntax, const MemorySpace& memory, Formula::Bounds program) {
    return static_cast<u32>(evaluate_syntax(syntax, [&](const Syntax& term) -> i64 {
        if (term.kind == Syntax::Kind::name)
            return term.text == "start" ? program.start : program.end;
        const auto address =
            static_cast<u16>(formula_value(term.operands.front(), memory, program));
        return make_word(memory.peek(address + 1), memory.peek(address));
    }));
}

} // namespace

Formula::Formula(std::string_view text) : syntax_(parse_syntax(text)) {
    check_formula(syntax_);
}

u16 Formula::value(const MemorySpace& memory, Bounds program) const {
    return static_cast<u16>(long_value(memory, program));
}

u32 Formula::long_value(const MemorySpace& memory, Bounds program) const {
    return formula_value(syntax_, memory, program);
}

} // namespace wirewrap
