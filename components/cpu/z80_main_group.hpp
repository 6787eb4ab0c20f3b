#pragma once

#include "components/cpu/z80_instructions.hpp"

#include <boost/preprocessor/repetition/repeat.hpp>
#include <utility>

// The unprefixed opcodes, and the same after DD or FD, where HL stands for IX or IY.

namespace wirewrap {

/// NOP, EX AF,AF', DJNZ, JR and JR cc.
template <int Y>
void Z80Instructions::relative_jumps() {
    if constexpr (Y == 1) {
        r_.set_af(std::exchange(r_.af_alt, r_.af()));
    } else if constexpr (Y >= 2) {
        if constexpr (Y == 2) {
            bus_.idle(1);
            r_.bc -= 0x100;
        }
        const int distance = bus_.displacement();
        if (Y == 3 || (Y == 2 ? high_byte(r_.bc) != 0 : alu_.condition(Y & 3))) {
            bus_.idle(5);
            jump(bus_.pc + distance);
        }
    }
}

/// A to or from (BC), (DE) or (nn); HL to or from (nn).
template <int Y, bool Indexed>
void Z80Instructions::indirect_loads() {
    constexpr bool loading = bit(Y, 0);
    if constexpr (Y / 2 == 2) {
        transfer_word(hl<Indexed>(), loading);
    } else {
        const u16 address = Y / 2 == 3 ? bus_.word_operand() : pair(Y / 2);
        if constexpr (loading) {
            r_.a = bus_.read(address);
            r_.wz = address + 1;
        } else {
            bus_.write(address, r_.a);
            r_.wz = make_word(r_.a, low_byte(address + 1));
        }
    }
}

template <int Y, int Z, bool Indexed>
void Z80Instructions::first_quarter([[maybe_unused]] u8 last_q) {
    if constexpr (Z == 0) {
        relative_jumps<Y>();
    } else if constexpr (Z == 1 && !bit(Y, 0)) { // LD rr,nn
        pair<Indexed>(Y / 2) = bus_.word_operand();
    } else if constexpr (Z == 1) { // ADD HL,rr
        bus_.idle(7);
        hl<Indexed>() = alu_.add_words(hl<Indexed>(), pair<Indexed>(Y / 2));
    } else if constexpr (Z == 2) {
        indirect_loads<Y, Indexed>();
    } else if constexpr (Z == 3) { // INC rr, DEC rr
        bus_.idle(2);
        pair<Indexed>(Y / 2) += bit(Y, 0) ? -1 : 1;
    } else if constexpr (Z <= 5 && Y == memory_operand) { // INC (HL), DEC (HL)
        const u16 address = operand_address<Indexed>();
        const u8 value = bus_.read(address);
        bus_.idle(1);
        bus_.write(address, Z == 4 ? alu_.increment(value) : alu_.decrement(value));
    } else if constexpr (Z <= 5) { // INC r, DEC r
        const u8 value = get<Indexed>(Y);
        set<Indexed>(Y, Z == 4 ? alu_.increment(value) : alu_.decrement(value));
    } else if constexpr (Z == 6 && Y == memory_operand) { // LD (HL),n adds while it reads n
        const u16 address = operand_address<Indexed>(0);
        const u8 value = bus_.operand();
        bus_.idle(Indexed ? 2 : 0);
        bus_.write(address, value);
    } else if constexpr (Z == 6) { // LD r,n
        set<Indexed>(Y, bus_.operand());
    } else {
        alu_.adjust_accumulator(Y, last_q);
    }
}

/// Beside (IX+d), H and L keep their own meaning.
template <int Y, int Z, bool Indexed>
void Z80Instructions::load_register() {
    if constexpr (Y == memory_operand && Z == memory_operand) { // HALT
        r_.halted = true;
        bus_.look_up_after_this();
    } else if constexpr (Y == memory_operand) {
        bus_.write(operand_address<Indexed>(), get(Z));
    } else if constexpr (Z == memory_operand) {
        set(Y, bus_.read(operand_address<Indexed>()));
    } else {
        set<Indexed>(Y, get<Indexed>(Z));
    }
}

/// JP nn, the CB prefix, OUT (n),A, IN A,(n), EX (SP),HL, EX DE,HL, DI and EI.
template <int Y, bool Indexed>
void Z80Instructions::miscellaneous() {
    if constexpr (Y == 0) {
        jump(bus_.word_operand());
    } else if constexpr (Y == 1 && Indexed) {
        indexed_bit_group();
    } else if constexpr (Y == 1) {
        bit_group();
    } else if constexpr (Y == 2) {
        const u8 port = bus_.operand();
        bus_.out(make_word(r_.a, port), r_.a);
        r_.wz = make_word(r_.a, port + 1);
    } else if constexpr (Y == 3) {
        const u16 port = make_word(r_.a, bus_.operand());
        r_.a = bus_.in(port);
        r_.wz = port + 1;
    } else if constexpr (Y == 4) {
        r_.wz = bus_.read_word(r_.sp);
        bus_.idle(1);
        bus_.write(r_.sp + 1, high_byte(hl<Indexed>()));
        bus_.write(r_.sp, low_byte(hl<Indexed>()));
        bus_.idle(2);
        hl<Indexed>() = r_.wz;
    } else if constexpr (Y == 5) {
        std::swap(r_.de, r_.hl);
    } else if constexpr (Y == 6) {
        r_.iff1 = r_.iff2 = false;
    } else {
        enable_interrupts(r_.iff2 = true);
        cpu_.ei_ended_ = bus_.true_time();
    }
}

template <int Y, int Z, bool Indexed>
void Z80Instructions::last_quarter() {
    if constexpr (Z == 0) { // RET cc
        bus_.idle(1);
        if (alu_.condition(Y))
            jump(bus_.pop());
    } else if constexpr (Z == 1 && Y == 6) { // POP AF
        r_.set_af(bus_.pop());
    } else if constexpr (Z == 1 && !bit(Y, 0)) { // POP rr
        pair<Indexed>(Y / 2) = bus_.pop();
    } else if constexpr (Z == 1 && Y == 1) { // RET
        jump(bus_.pop());
    } else if constexpr (Z == 1 && Y == 3) { // EXX
        std::swap(r_.bc, r_.bc_alt);
        std::swap(r_.de, r_.de_alt);
        std::swap(r_.hl, r_.hl_alt);
    } else if constexpr (Z == 1 && Y == 5) { // JP (HL)
        bus_.pc = hl<Indexed>();
    } else if constexpr (Z == 1) { // LD SP,HL
        bus_.idle(2);
        r_.sp = hl<Indexed>();
    } else if constexpr (Z == 2) { // JP cc,nn
        r_.wz = bus_.word_operand();
        if (alu_.condition(Y))
            bus_.pc = r_.wz;
    } else if constexpr (Z == 3) {
        miscellaneous<Y, Indexed>();
    } else if constexpr (Z == 4) { // CALL cc,nn
        r_.wz = bus_.word_operand();
        if (alu_.condition(Y))
            call(r_.wz);
    } else if constexpr (Z == 5 && !bit(Y, 0)) { // PUSH rr
        bus_.push(Y == 6 ? r_.af() : pair<Indexed>(Y / 2));
    } else if constexpr (Z == 5 && Y == 1) { // CALL nn
        call(bus_.word_operand());
    } else if constexpr (Z == 5) {
        extended_group();
    } else if constexpr (Z == 6) {
        alu_.accumulate(Y, bus_.operand());
    } else { // RST
        call(Y * 8);
    }
}

template <u8 Opcode, bool Indexed>
void Z80Instructions::execute() {
    constexpr int x = Opcode >> 6;
    constexpr int y = Opcode >> 3 & 7;
    constexpr int z = Opcode & 7;
    [[maybe_unused]] const u8 last_q = std::exchange(r_.q, 0);
    if constexpr (x == 0)
        first_quarter<y, z, Indexed>(last_q);
    else if constexpr (x == 1)
        load_register<y, z, Indexed>();
    else if constexpr (x == 2 && z == memory_operand)
        alu_.accumulate(y, bus_.read(operand_address<Indexed>()));
    else if constexpr (x == 2)
        alu_.accumulate(y, get<Indexed>(z));
    else
        last_quarter<y, z, Indexed>();
}

/// Whether DD or FD changes what the opcode does, because it names H, L, HL or (HL).
constexpr bool z80_is_indexable(u8 opcode) {
    const int y = opcode >> 3 & 7;
    const int z = opcode & 7;
    const auto names_hl = [](int code) { return code >= 4 && code <= 6; };
    switch (opcode >> 6) {
    case 0:
        return (z == 1 && bit(y, 0)) || (z >= 1 && z <= 3 && y / 2 == 2) ||
               (names_hl(z) && names_hl(y));
    case 1: return names_hl(y) || names_hl(z);
    case 2: return names_hl(z);
    default:
        return opcode == 0xCB || opcode == 0xE1 || opcode == 0xE3 || opcode == 0xE5 ||
               opcode == 0xE9 || opcode == 0xF9;
    }
}

constexpr bool z80_is_index_prefix(u8 opcode) {
    return opcode == 0xDD || opcode == 0xFD;
}

template <u8 Opcode, bool Indexed>
bool Z80Instructions::try_execute() {
    if constexpr (Indexed ? z80_is_indexable(Opcode) : !z80_is_index_prefix(Opcode)) {
        execute<Opcode, Indexed>();
        return true;
    }
    return false;
}

template <bool Indexed>
bool Z80Instructions::dispatch(u8 opcode) {
#define WIREWRAP_Z80_CASE(unused, value, unused_too)                                               \
    case value: return try_execute<value, Indexed>();
    switch (opcode) { BOOST_PP_REPEAT(256, WIREWRAP_Z80_CASE, ~) }
#undef WIREWRAP_Z80_CASE
    return false;
}

} // namespace wirewrap
