#include "components/glue/one_shot.hpp"

#include <cmath>

namespace wirewrap {

PartType OneShot::declare() {
    return Declare<OneShot>("one_shot", "A low pulse of a set length, like half a 74LS123.")
        .number("microseconds", 0, 60e6, {}, "How long the pulse lasts")
        .input("trigger", &OneShot::trigger_, "Starts the pulse afresh, on the falling edge")
        .open_collector("y", &OneShot::y_, "Low for the pulse");
}

OneShot::OneShot(const PartContext& context)
    : Part(context),
      pulse_length_(std::max<i64>(
          std::llround(context.number("microseconds") / 1e6 * scheduler().rate().hertz()), 1)) {}

void OneShot::reset() {
    in_reset_ = true;
    pulse_ends_.cancel();
    y_.set(1);
}

void OneShot::on_trigger() {
    if (trigger_.high() || in_reset_)
        return;
    pulse_ends_.after(pulse_length_);
    y_.set(0);
}

} // namespace wirewrap
