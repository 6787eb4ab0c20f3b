#include "components/glue/counter.hpp"

namespace wirewrap {

PartType Counter::declare() {
    return Declare<Counter>("counter", "Counts the rising edges of a pin. A reset clears it.")
        .integer("modulus", 2, 0x10000, 0x10000, "The count at which it starts again from 0")
        .input("clk", &Counter::clk_, "Counts one, on the rising edge")
        .input("clear", &Counter::clear_, "Low holds the count at 0")
        .output("q", &Counter::q_, "The count", 16);
}

void Counter::reset() {
    in_reset_ = true;
    q_.set(0);
}

void Counter::on_clock() {
    if (clk_.high() && !in_reset_)
        count_to((q_.value() + 1) % modulus_);
}

void Counter::count_to(u32 count) {
    count = clear_.low() ? 0 : count;
    if (count != q_.value() && glitches_.allows_change(now()))
        q_.set(count);
}

} // namespace wirewrap
