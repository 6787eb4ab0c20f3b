#include "machines/opening/formula.hpp"

#include "components/core/error.hpp"
#include "components/core/memory_space.hpp"
#include "components/host/text.hpp"

#include <charconv>

namespace wirewrap {

namespace {

constexpr int deepest_formula = 8;

bool take_token(std::string_view& text, std::string_view token) {
    text = trim_spaces(text);
    if (!text.starts_with(token))
        return false;
    text.remove_prefix(token.size());
    return true;
}

} // namespace

Formula::Formula(std::string_view text) {
    terms_ = parse_sum(text, 0);
    if (!text.empty())
        throw Error("'{}' does not belong in a formula", text);
}

std::vector<Formula::Term> Formula::parse_sum(std::string_view& text, int depth) {
    std::vector<Term> terms;
    bool negative = false;
    do {
        terms.push_back(parse_term(text, depth));
        terms.back().negative = negative;
        negative = take_token(text, "-");
    } while (negative || take_token(text, "+"));
    return terms;
}

Formula::Term Formula::parse_term(std::string_view& text, int depth) {
    if (take_token(text, "start"))
        return {Term::Kind::start};
    if (take_token(text, "end"))
        return {Term::Kind::end};
    Term term;
    if (depth < deepest_formula && take_token(text, "[")) {
        term = {.kind = Term::Kind::word, .address = parse_sum(text, depth + 1)};
        if (!take_token(text, "]"))
            throw Error("a ']' is missing");
        return term;
    }
    const int base = take_token(text, "0x") ? 16 : 10;
    const auto [rest, fault] =
        std::from_chars(text.data(), text.data() + text.size(), term.number, base);
    if (fault != std::errc{})
        throw Error("expected a number up to 0xFFFF, start, end or [ADDRESS] at '{}'", text);
    text.remove_prefix(rest - text.data());
    return term;
}

u16 Formula::sum(const std::vector<Term>& terms, const MemorySpace& memory, Bounds program) {
    u32 total = 0;
    for (const Term& term : terms) {
        u32 value = term.number;
        if (term.kind == Term::Kind::start) {
            value = program.start;
        } else if (term.kind == Term::Kind::end) {
            value = program.end;
        } else if (term.kind == Term::Kind::word) {
            const u16 address = sum(term.address, memory, program);
            value = make_word(memory.peek(address + 1), memory.peek(address));
        }
        total = term.negative ? total - value : total + value;
    }
    return static_cast<u16>(total);
}

u16 Formula::value(const MemorySpace& memory, Bounds program) const {
    return sum(terms_, memory, program);
}

} // namespace wirewrap
