#pragma once

#include "components/cpu/z80_alu.hpp"
#include "components/cpu/z80_bus.hpp"

namespace wirewrap {

/// The instruction set. An opcode's bits are xxyyyzzz, and yyy is also ppq. The unprefixed and
/// indexed opcodes are decoded at compile time, in z80_main_group.hpp; those after CB and ED are
/// in z80_prefixed_groups.hpp.
class Z80Instructions {
public:
    explicit Z80Instructions(Z80& cpu) : cpu_(cpu), r_(cpu.registers_), bus_(cpu), alu_(r_) {}

    /// Takes the step, then goes on with instructions while the scheduler allows.
    void run(Z80::Step step);

private:
    static constexpr int memory_operand = 6; // (HL), among B, C, D, E, H, L, (HL), A

    void run_instructions(u8 opcode);
    void accept_nmi();
    u8 acknowledge_interrupt();
    void call_interrupt_handler(u8 vector);

    /// False, with nothing done, for an index prefix; or, if Indexed, for an opcode that ignores
    /// one.
    template <bool Indexed>
    bool dispatch(u8 opcode);
    template <u8 Opcode, bool Indexed>
    bool try_execute();
    template <u8 Opcode, bool Indexed>
    void execute();
    template <int Y>
    void relative_jumps();
    template <int Y, bool Indexed>
    void indirect_loads();
    template <int Y, int Z, bool Indexed>
    void first_quarter(u8 last_q);
    template <int Y, int Z, bool Indexed>
    void load_register();
    template <int Y, bool Indexed>
    void miscellaneous();
    template <int Y, int Z, bool Indexed>
    void last_quarter();

    void bit_group();
    void indexed_bit_group();
    u8 change_bits(u8 opcode, u8 value);
    void extended_group();
    void special_loads(int y);
    void rotate_digits(bool left);
    void block_load(int step, bool repeating);
    void block_compare(int step, bool repeating);
    void block_io(int step, bool repeating, bool output);
    void repeat_block();

    template <bool Indexed>
    u16& hl() {
        return Indexed ? *index_ : r_.hl;
    }

    /// BC, DE, HL, SP.
    template <bool Indexed = false>
    u16& pair(int code) {
        return code == 0 ? r_.bc : code == 1 ? r_.de : code == 2 ? hl<Indexed>() : r_.sp;
    }

    /// B, C, D, E, H, L, -, A.
    template <bool Indexed = false>
    u8 get(int code) {
        if (code == 7)
            return r_.a;
        const u16 both = pair<Indexed>(code >> 1);
        return bit(code, 0) ? low_byte(both) : high_byte(both);
    }

    template <bool Indexed = false>
    void set(int code, u8 value) {
        if (code == 7) {
            r_.a = value;
            return;
        }
        u16& both = pair<Indexed>(code >> 1);
        both = bit(code, 0) ? make_word(high_byte(both), value) : make_word(value, low_byte(both));
    }

    /// HL, or IX+d, which takes `adding` T-states after the displacement is read.
    template <bool Indexed>
    u16 operand_address(int adding = 5) {
        if constexpr (Indexed) {
            r_.wz = *index_ + bus_.displacement();
            bus_.idle(adding);
            return r_.wz;
        }
        return r_.hl;
    }

    void jump(u16 address) { bus_.pc = r_.wz = address; }

    void call(u16 address) {
        bus_.push(bus_.pc);
        jump(address);
    }

    /// LD (nn),rr and LD rr,(nn).
    void transfer_word(u16& word, bool loading) {
        const u16 address = bus_.word_operand();
        r_.wz = address + 1;
        if (loading)
            word = bus_.read_word(address);
        else
            bus_.write_word(address, word);
    }

    /// INT may have been waiting for this.
    void enable_interrupts(bool enabled) {
        r_.iff1 = enabled;
        if (cpu_.int_.low())
            bus_.look_up_after_this();
    }

    Z80& cpu_;
    Z80Registers& r_;
    Z80Bus bus_;
    Z80Alu alu_;
    u16* index_ = nullptr;
};

} // namespace wirewrap
