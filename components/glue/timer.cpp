#include "components/glue/timer.hpp"

#include <cmath>

namespace wirewrap {

PartType Timer::declare() {
    return Declare<Timer>("timer", "A steady train of low pulses, as from a 555 or a divider.")
        .clock("rate", "Pulses a second, such as \"50 Hz\" or \"main / 4096\"")
        .number("microseconds", 0, 1e6, 0, "How long each lasts. Default: half the period")
        .input("run", &Timer::run_, "Low stops it; a whole period starts as this rises")
        .open_collector("y", &Timer::y_, "Falls at the end of each period");
}

Timer::Timer(const PartContext& context) : Part(context), periods_(context.clock("rate")) {
    constexpr int shortest_period = 16;
    const double ticks_a_second = scheduler().rate().hertz();
    const auto period = static_cast<i64>(ticks_a_second / periods_.frequency().hertz());
    if (period < shortest_period)
        context.refuse("rate",
                       fmt::format("it can be at most 1/{} of the CPU's clock", shortest_period));
    const double seconds = context.number("microseconds") / 1e6;
    pulse_length_ =
        Time{seconds == 0 ? period / 2 : std::max<i64>(std::llround(seconds * ticks_a_second), 1)};
    if (pulse_length_.count >= period)
        context.refuse("microseconds", fmt::format("a pulse must end within the period of {:.6g}",
                                                   1e6 / periods_.frequency().hertz()));
}

void Timer::restart() {
    started_ = now();
    pulse_ends_.cancel();
    book_pulse();
    y_.set(1);
}

void Timer::book_pulse() {
    const Cycles next = periods_.cycles_at(now() - started_) + Cycles{1};
    pulse_starts_.at(run_.high() ? started_ + periods_.time_of(next) : never);
}

void Timer::start_pulse() {
    book_pulse();
    pulse_ends_.after(pulse_length_);
    y_.set(0);
}

void Timer::serialize(Archive& archive) {
    archive.recent("started", started_, now());
    archive.field("pulse_starts", pulse_starts_);
    archive.field("pulse_ends", pulse_ends_);
}

} // namespace wirewrap
