#include "components/cpu/z80_main_group.hpp"
#include "components/cpu/z80_prefixed_groups.hpp"

namespace wirewrap {

inline void Z80Instructions::accept_nmi() {
    cpu_.nmi_pending_ = false;
    r_.halted = r_.iff1 = false;
    r_.q = 0;
    bus_.fetch_in_place();
    call(0x0066);
}

inline u8 Z80Instructions::acknowledge_interrupt() {
    // The NMOS chip has cleared IFF2 by the time that LD A,I or LD A,R copies it.
    if (cpu_.after_iff_read())
        r_.f &= ~z80_flag::pv;
    r_.halted = r_.iff1 = r_.iff2 = false;
    r_.q = 0;
    return bus_.acknowledge_interrupt();
}

inline void Z80Instructions::call_interrupt_handler(u8 vector) {
    bus_.push(bus_.pc);
    jump(r_.interrupt_mode == 1 ? 0x0038 : bus_.read_word(make_word(r_.i, vector)));
}

inline void Z80Instructions::run_instructions(u8 opcode) {
    for (;;) {
        if (!dispatch<false>(opcode)) {
            index_ = opcode == 0xDD ? &r_.ix : &r_.iy;
            opcode = bus_.fetch_opcode();
            if (z80_is_index_prefix(opcode)) {
                // Only the last prefix counts, and a run of them has no limit, so it takes steps.
                cpu_.pending_prefix_ = opcode;
                return;
            }
            if (!dispatch<true>(opcode))
                continue;
        }
        if (!bus_.has_time() || bus_.at_trap()) [[unlikely]]
            return;
        opcode = bus_.fetch_opcode();
    }
}

inline void Z80Instructions::run(Z80::Step step) {
    const u8 vector = step == Z80::Step::interrupt ? acknowledge_interrupt() : 0;

    if (step == Z80::Step::nmi) {
        accept_nmi();
    } else if (step == Z80::Step::halted) {
        do
            bus_.fetch_in_place();
        while (bus_.has_time());
    } else if (step == Z80::Step::interrupt && r_.interrupt_mode != 0) {
        call_interrupt_handler(vector);
    } else {
        // In mode 0 the byte on the bus is the opcode.
        run_instructions(step == Z80::Step::interrupt ? vector
                         : cpu_.pending_prefix_ != 0  ? std::exchange(cpu_.pending_prefix_, 0)
                                                      : bus_.fetch_opcode());
    }
    bus_.finish();
}

// As one function, the bus's variables stay in the host's registers. A sanitizer would take minutes
// to instrument it.
#ifndef __SANITIZE_ADDRESS__
[[gnu::flatten]]
#endif
void Z80::execute(Step step) {
    Z80Instructions(*this).run(step);
}

} // namespace wirewrap
