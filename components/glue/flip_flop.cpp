#include "components/glue/flip_flop.hpp"

namespace wirewrap {

PartType FlipFlop::declare() {
    return Declare<FlipFlop>("flip_flop", "One bit, like half a 74LS74. Unwired inputs are high.")
        .integer("initial", 0, 1, 0, "Its level after power-on and reset")
        .input("d", &FlipFlop::d_, "The level to take")
        .input("clk", &FlipFlop::clk_, "Takes it, on the rising edge")
        .input("set", &FlipFlop::set_, "Low holds q high")
        .input("clear", &FlipFlop::clear_, "Low holds q low, unless set is low too")
        .output("q", &FlipFlop::q_, "The bit; wire !q for its inverse");
}

FlipFlop::FlipFlop(const PartContext& context)
    : Part(context), initial_(context.integer("initial") != 0), q_(initial_) {}

void FlipFlop::reset() {
    in_reset_ = true;
    q_.set(initial_);
}

void FlipFlop::release_reset() {
    in_reset_ = false;
    update(initial_);
}

void FlipFlop::on_clock() {
    if (clk_.high())
        update(d_.high());
}

void FlipFlop::update(bool level) {
    level = set_.low() || (clear_.high() && level);
    if (!in_reset_ && level != q_.high() && glitches_.allows_change(now()))
        q_.set(level);
}

} // namespace wirewrap
