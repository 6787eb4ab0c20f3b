#pragma once

#include "machines/debug/breakpoints.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

/// A step that has just been taken, and where it began.
struct TakenStep {
    Z80::Step kind = Z80::Step::instruction;
    u16 pc = 0;
    u16 sp = 0;
};

/// Asked after each step whether the machine has got to where it was sent.
using Goal = std::function<bool(const TakenStep& step)>;

/// Taking an interrupt is a step, and so is each idle fetch of a HALT.
Goal goal_of_steps(u64 count);
/// One instruction, with any call, loop, wait or interrupt that it involves.
Goal goal_of_step_over(const Machine& machine);
/// The return from the current routine.
Goal goal_of_step_out(const Machine& machine);
Goal goal_of_place(const Machine& machine, const Place& place);

enum class Calls : u8 { enter, pass_over };
/// The start of another line of source, or of this one again in a loop. Interrupts are passed over.
Goal goal_of_next_line(const Machine& machine, const LineTable& lines, Calls calls);

} // namespace wirewrap
