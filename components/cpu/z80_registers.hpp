#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

/// Everything that a Z80 remembers between instructions.
struct Z80Registers {
    u8 a = 0xFF;
    u8 f = 0xFF;
    u16 bc = 0;
    u16 de = 0;
    u16 hl = 0;
    u16 ix = 0xFFFF;
    u16 iy = 0xFFFF;
    u16 sp = 0xFFFF;
    u16 pc = 0;
    u16 af_alt = 0xFFFF;
    u16 bc_alt = 0;
    u16 de_alt = 0;
    u16 hl_alt = 0;
    u16 wz = 0; ///< MEMPTR, the internal address latch, which leaks into BIT n,(HL)
    u8 i = 0;
    u8 r = 0;
    u8 q = 0; ///< F if the last instruction set the flags, else 0; it leaks into SCF and CCF
    u8 interrupt_mode = 0;
    bool iff1 = false;
    bool iff2 = false;
    bool halted = false; ///< `pc` is already past the HALT

    u16 af() const { return make_word(a, f); }
    void set_af(u16 value) {
        a = high_byte(value);
        f = low_byte(value);
    }

    bool operator==(const Z80Registers&) const = default;
};

} // namespace wirewrap
