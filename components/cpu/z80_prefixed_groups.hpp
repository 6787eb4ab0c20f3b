#pragma once

#include "components/cpu/z80_instructions.hpp"

// The opcodes after CB and ED.

namespace wirewrap {

/// The shifts, RES and SET.
inline u8 Z80Instructions::change_bits(u8 opcode, u8 value) {
    const int y = opcode >> 3 & 7;
    if (opcode < 0x40)
        return alu_.shift(y, value);
    return opcode < 0xC0 ? value & ~(1 << y) : value | 1 << y;
}

inline void Z80Instructions::bit_group() {
    const u8 opcode = bus_.fetch_opcode();
    const int z = opcode & 7;
    const bool testing = opcode >> 6 == 1;
    if (z != memory_operand) {
        const u8 value = get(z);
        if (testing)
            alu_.test_bit(opcode >> 3 & 7, value, value);
        else
            set(z, change_bits(opcode, value));
        return;
    }
    const u8 value = bus_.read(r_.hl);
    bus_.idle(1);
    if (testing)
        alu_.test_bit(opcode >> 3 & 7, value, high_byte(r_.wz));
    else
        bus_.write(r_.hl, change_bits(opcode, value));
}

/// The opcode follows the displacement, and is read as data. Any register that it names gets a
/// copy of the result.
inline void Z80Instructions::indexed_bit_group() {
    const u16 address = operand_address<true>(0);
    const u8 opcode = bus_.operand();
    bus_.idle(2);
    const u8 value = bus_.read(address);
    bus_.idle(1);
    if (opcode >> 6 == 1) {
        alu_.test_bit(opcode >> 3 & 7, value, high_byte(address));
        return;
    }
    const u8 result = change_bits(opcode, value);
    bus_.write(address, result);
    if ((opcode & 7) != memory_operand)
        set(opcode & 7, result);
}

inline void Z80Instructions::extended_group() {
    const u8 opcode = bus_.fetch_opcode();
    const int y = opcode >> 3 & 7;
    const int z = opcode & 7;
    if ((opcode & 0xE4) == 0xA0) {
        const int step = bit(y, 0) ? -1 : 1;
        if (z == 0)
            block_load(step, bit(y, 1));
        else if (z == 1)
            block_compare(step, bit(y, 1));
        else
            block_io(step, bit(y, 1), z == 3);
        return;
    }
    if (opcode >> 6 != 1) // the rest do nothing
        return;
    switch (z) {
    case 0: { // IN r,(C); with no register it only sets the flags
        r_.wz = r_.bc + 1;
        const u8 value = bus_.in(r_.bc);
        alu_.flag_value(value);
        if (y != memory_operand)
            set(y, value);
        break;
    }
    case 1: // OUT (C),r; with no register the NMOS chip sends 0
        r_.wz = r_.bc + 1;
        bus_.out(r_.bc, y == memory_operand ? 0 : get(y));
        break;
    case 2:
        bus_.idle(7);
        alu_.carry_into_hl(pair(y / 2), !bit(y, 0));
        break;
    case 3: transfer_word(pair(y / 2), bit(y, 0)); break;
    case 4: r_.a = alu_.subtract(0, r_.a, 0); break; // NEG
    case 5:                                          // RETN and RETI
        if (y == 1)
            bus_.signal_reti();
        enable_interrupts(r_.iff2);
        jump(bus_.pop());
        break;
    case 6: r_.interrupt_mode = static_cast<u8>(std::max((y & 3) - 1, 0)); break;
    default: special_loads(y);
    }
}

/// LD I,A; LD R,A; LD A,I; LD A,R; RRD; RLD.
inline void Z80Instructions::special_loads(int y) {
    if (y >= 4) {
        if (y < 6)
            rotate_digits(y == 5);
        return;
    }
    bus_.idle(1);
    if (y == 0) {
        r_.i = r_.a;
    } else if (y == 1) {
        bus_.refresh = r_.r = r_.a;
    } else {
        r_.a = y == 2 ? r_.i : bus_.r();
        alu_.set_flags(z80_flag::plain[r_.a] | (r_.iff2 ? z80_flag::pv : 0) | alu_.carry());
        cpu_.iff_read_ended_ = bus_.true_time();
    }
}

inline void Z80Instructions::rotate_digits(bool left) {
    const u8 value = bus_.read(r_.hl);
    const u8 digit = r_.a & 0x0F;
    bus_.idle(4);
    bus_.write(r_.hl, low_byte(left ? value << 4 | digit : digit << 4 | value >> 4));
    r_.a = (r_.a & 0xF0) | (left ? value >> 4 : value & 0x0F);
    r_.wz = r_.hl + 1;
    alu_.flag_value(r_.a);
}

/// Stepping PC back goes through the ALU, which leaves its mark on the flags.
inline void Z80Instructions::repeat_block() {
    bus_.idle(5);
    bus_.pc -= 2;
    r_.wz = bus_.pc + 1;
    alu_.set_flags((r_.f & ~z80_flag::xy) | (high_byte(bus_.pc) & z80_flag::xy));
}

inline void Z80Instructions::block_load(int step, bool repeating) {
    using namespace z80_flag;
    const u8 value = bus_.read(r_.hl);
    bus_.write(r_.de, value);
    bus_.idle(2);
    r_.hl += step;
    r_.de += step;
    const bool more = --r_.bc != 0;
    const unsigned leak = value + r_.a;
    alu_.set_flags((r_.f & (s | z | c)) | (more ? pv : 0) | (leak & x) | (leak << 4 & y));
    if (repeating && more)
        repeat_block();
}

inline void Z80Instructions::block_compare(int step, bool repeating) {
    using namespace z80_flag;
    const unsigned carry = alu_.carry();
    const u8 difference = alu_.subtract(r_.a, bus_.read(r_.hl), 0);
    bus_.idle(5);
    r_.hl += step;
    r_.wz += step;
    const bool more = --r_.bc != 0;
    const unsigned leak = difference - ((r_.f & h) != 0 ? 1 : 0);
    alu_.set_flags((r_.f & (s | z | h | n)) | carry | (more ? pv : 0) | (leak & x) |
                   (leak << 4 & y));
    if (repeating && more && difference != 0)
        repeat_block();
}

inline void Z80Instructions::block_io(int step, bool repeating, bool output) {
    using namespace z80_flag;
    bus_.idle(1);
    u8 value = 0;
    if (output) {
        value = bus_.read(r_.hl);
        r_.bc -= 0x100;
        r_.wz = r_.bc + step;
        bus_.out(r_.bc, value);
    } else {
        r_.wz = r_.bc + step;
        value = bus_.in(r_.bc);
        r_.bc -= 0x100;
        bus_.write(r_.hl, value);
    }
    r_.hl += step;

    const u8 count = high_byte(r_.bc);
    const unsigned sum = value + low_byte(output ? r_.hl : r_.bc + step);
    const bool carried = sum > 0xFF;
    alu_.set_flags(plain[count] | (bit(value, 7) ? n : 0) | (carried ? h | c : 0) |
                   (with_parity[(sum & 7) ^ count] & pv));
    if (!repeating || count == 0)
        return;
    repeat_block();
    // B passes through the ALU once more, stepped by the carry in the direction that N gives.
    const u8 passed = carried ? count + (bit(value, 7) ? -1 : 1) : count;
    alu_.set_flags(((r_.f & ~h) | ((count ^ passed) & h)) ^ (~with_parity[passed & 7] & pv));
}

} // namespace wirewrap
