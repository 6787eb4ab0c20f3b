#include "components/cpu/z80.hpp"

#include "components/core/board.hpp"

#include <numeric>

namespace wirewrap {

namespace {

/// At more than four times the timeline's rate, an instruction could take no time.
CpuPace second_clock_pace(const PartContext& context) {
    constexpr u64 largest_term = u64{1} << 40;
    if (!context.has("fast_clock"))
        return {2, 1};
    const Frequency own = context.value("fast_clock").frequency();
    const Frequency timeline = context.scheduler().rate();
    const double ratio = own.hertz() / timeline.hertz();
    if (ratio > 4 || ratio < 1.0 / 16)
        context.refuse("fast_clock", "it must be 1/16 to 4 times `clock`; for more, swap the two "
                                     "and invert the wire");
    context.clock("fast_clock"); // refuses terms that would overflow
    const u64 t_states = own.numerator * timeline.denominator;
    const u64 ticks = own.denominator * timeline.numerator;
    const u64 common = std::gcd(t_states, ticks);
    if (std::max(t_states, ticks) / common > largest_term)
        context.refuse("fast_clock", "its ratio to `clock` is too fine; use a simpler fraction");
    return {static_cast<i64>(t_states / common), static_cast<i64>(ticks / common)};
}

} // namespace

PartType Z80::declare() {
    return Declare<Z80>("z80", "The NMOS Zilog Z80. A machine has one, named cpu.")
        .clock("Its clock, which is also the machine's timeline")
        .clock("fast_clock", "Its clock while `fast` is high. Default: twice `clock`")
        .optional()
        .integer("idle_bus", 0, 255, 255,
                 "What it reads as it acknowledges INT, if nothing answers")
        .input("int", &Z80::int_, "Maskable interrupt, active low")
        .input("nmi", &Z80::nmi_, "Non-maskable interrupt, on the falling edge")
        .input("fast", &Z80::fast_, "High runs it at fast_clock, from the next instruction")
        .output("reti", &Z80::reti_, "Pulses low as it runs RETI")
        .state_version(2);
}

Z80::Z80(const PartContext& context)
    : Part(context), memory_(context.board().memory()), ports_(context.board().ports()),
      fast_pace_(second_clock_pace(context)), idle_bus_(low_byte(context.integer("idle_bus"))) {}

Z80::Step Z80::next_step() const {
    if (pending_prefix_ != 0)
        return Step::instruction;
    if (nmi_pending_)
        return Step::nmi;
    if (int_.low() && registers_.iff1 && !after_ei())
        return Step::interrupt;
    return registers_.halted ? Step::halted : Step::instruction;
}

void Z80::take_speed_pin() {
    if (fast_.high() != running_fast_) {
        running_fast_ = fast_.high();
        memory_.set_pace(running_fast_ ? &fast_pace_ : nullptr);
        ports_.set_pace(running_fast_ ? &fast_pace_ : nullptr);
    }
    fast_pace_.mark(now());
    // Its count lags behind the true time, so it could run past an event unawares.
    if (running_fast_ && fast_pace_.slower_than_timeline())
        scheduler().close_slice();
}

void Z80::run(Time limit) {
    scheduler().open_slice(limit);
    take_speed_pin();
    // An interrupt that has to wait does so for one instruction only.
    if (nmi_pending_ || (int_.low() && registers_.iff1))
        scheduler().close_slice();
    execute(next_step());
}

Z80::Step Z80::step() {
    const Step step = next_step();
    scheduler().close_slice();
    take_speed_pin();
    execute(step);
    return pending_prefix_ != 0 ? Step::prefix : step;
}

void Z80::trigger_nmi() {
    nmi_pending_ = true;
    scheduler().close_slice();
}

void Z80::on_nmi_pin() {
    if (nmi_.low())
        trigger_nmi();
}

void Z80::reset() {
    Z80Registers& r = registers_;
    r.set_af(0xFFFF);
    r.sp = 0xFFFF;
    r.pc = r.wz = 0;
    r.i = r.r = r.q = r.interrupt_mode = 0;
    r.iff1 = r.iff2 = r.halted = false;
    pending_prefix_ = 0;
    nmi_pending_ = false;
}

void Z80::serialize(Archive& archive) {
    Z80Registers& r = registers_;
    archive.field("a", r.a);
    archive.field("f", r.f);
    archive.field("bc", r.bc);
    archive.field("de", r.de);
    archive.field("hl", r.hl);
    archive.field("ix", r.ix);
    archive.field("iy", r.iy);
    archive.field("sp", r.sp);
    archive.field("pc", r.pc);
    archive.field("af_alt", r.af_alt);
    archive.field("bc_alt", r.bc_alt);
    archive.field("de_alt", r.de_alt);
    archive.field("hl_alt", r.hl_alt);
    archive.field("wz", r.wz);
    archive.field("i", r.i);
    archive.field("r", r.r);
    archive.field("q", r.q);
    archive.field("interrupt_mode", r.interrupt_mode, 0, 2);
    archive.field("iff1", r.iff1);
    archive.field("iff2", r.iff2);
    archive.field("halted", r.halted);
    archive.field("ei_ended", ei_ended_);
    archive.field("iff_read_ended", iff_read_ended_);
    archive.field("pending_prefix", pending_prefix_);
    archive.field("nmi_pending", nmi_pending_);
    if (fast_.wired())
        fast_pace_.serialize(archive);
    if (archive.is_loading())
        fast_pace_.mark(now());
}

} // namespace wirewrap
