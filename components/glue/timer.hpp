#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// A steady train of low pulses, as from a 555 or a chain of dividers.
///
///   run  low stops it with y high; a whole period starts as it rises
///   y    falls at the end of each period, and rises a pulse's length later
class Timer : public Part {
public:
    static PartType declare();
    explicit Timer(const PartContext& context);

    void power_on() override { restart(); }
    void serialize(Archive& archive) override;

private:
    void restart();
    void book_pulse();
    void start_pulse();

    Clock periods_;
    Time pulse_length_;
    Time started_;
    Input run_{1, [this] { restart(); }};
    Output y_{1};
    Event pulse_ends_{scheduler(), [this] { y_.set(1); }};
    Event pulse_starts_{scheduler(), [this] { start_pulse(); }};
};

} // namespace wirewrap
