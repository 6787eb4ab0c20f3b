#include "components/core/pin_condition.hpp"

#include <algorithm>

namespace wirewrap {

void PinCondition::require(Output& output, int first_line, int width, u32 value) {
    Term& term = terms_.emplace_back(value, [this] { update(); });
    output.connect(term.lines, {.from_line = first_line, .width = width});
    restore();
}

bool PinCondition::evaluate() const {
    return std::ranges::all_of(terms_,
                               [](const Term& term) { return term.lines.value() == term.wanted; });
}

void PinCondition::update() {
    if (evaluate() == holds_)
        return;
    holds_ = !holds_;
    for (const auto& listener : listeners_)
        listener();
}

void PinCondition::restore() {
    for (Term& term : terms_)
        term.lines.restore();
    holds_ = evaluate();
}

} // namespace wirewrap
