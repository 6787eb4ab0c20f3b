#pragma once

#include "components/core/signal.hpp"

#include <deque>

namespace wirewrap {

/// Levels that some output pins must all have, as the chip select of a mapping.
class PinCondition {
public:
    PinCondition() = default;
    PinCondition(const PinCondition&) = delete;
    PinCondition& operator=(const PinCondition&) = delete;

    /// Adds a term: these lines of `output`, read as a number, equal `value`.
    void require(Output& output, int first_line, int width, u32 value);

    bool holds() const { return holds_; }
    void on_change(std::function<void()> listener) { listeners_.push_back(std::move(listener)); }

    /// Takes the levels in silence, at power-on and after a state is loaded.
    void restore();

private:
    struct Term {
        Term(u32 value, std::function<void()> on_change)
            : lines(0, std::move(on_change)), wanted(value) {}
        Input lines;
        u32 wanted;
    };

    bool evaluate() const;
    void update();

    bool holds_ = false;
    std::deque<Term> terms_;
    std::vector<std::function<void()>> listeners_;
};

} // namespace wirewrap
