#pragma once

#include "components/cpu/z80_registers.hpp"

#include <array>
#include <bit>

namespace wirewrap {

namespace z80_flag {
inline constexpr u8 c = 0x01;
inline constexpr u8 n = 0x02;
inline constexpr u8 pv = 0x04;
inline constexpr u8 x = 0x08;
inline constexpr u8 h = 0x10;
inline constexpr u8 y = 0x20;
inline constexpr u8 z = 0x40;
inline constexpr u8 s = 0x80;
inline constexpr u8 xy = x | y; // undocumented: they usually copy bits 3 and 5 of the result
inline constexpr u8 szp = s | z | pv;

constexpr std::array<u8, 256> table_of(auto flags_of) {
    std::array<u8, 256> table{};
    for (unsigned value = 0; value < table.size(); ++value)
        table[value] = static_cast<u8>((value & (s | xy)) | (value == 0 ? z : 0) | flags_of(value));
    return table;
}

// The flags that follow from a result alone.
inline constexpr auto plain = table_of([](unsigned) { return 0; });
inline constexpr auto with_parity =
    table_of([](unsigned value) { return std::popcount(value) % 2 == 0 ? pv : 0; });
inline constexpr auto after_inc =
    table_of([](unsigned value) { return (value % 16 == 0 ? h : 0) | (value == 0x80 ? pv : 0); });
inline constexpr auto after_dec = table_of(
    [](unsigned value) { return n | (value % 16 == 15 ? h : 0) | (value == 0x7F ? pv : 0); });
} // namespace z80_flag

/// The Z80's arithmetic, and what it does to the flags.
class Z80Alu {
public:
    explicit Z80Alu(Z80Registers& registers) : r_(registers) {}

    void set_flags(unsigned flags) { r_.f = r_.q = static_cast<u8>(flags); }
    unsigned carry() const { return r_.f & z80_flag::c; }

    /// NZ, Z, NC, C, PO, PE, P, M.
    bool condition(int code) const {
        using namespace z80_flag;
        const u8 flag = code < 2 ? z : code < 4 ? c : code < 6 ? pv : s;
        return ((r_.f & flag) != 0) == bit(code, 0);
    }

    /// ADD, ADC, SUB, SBC, AND, XOR, OR, CP.
    void accumulate(int operation, u8 value) {
        using namespace z80_flag;
        switch (operation) {
        case 0: r_.a = add(value, 0); break;
        case 1: r_.a = add(value, carry()); break;
        case 2: r_.a = subtract(r_.a, value, 0); break;
        case 3: r_.a = subtract(r_.a, value, carry()); break;
        case 4: set_flags(with_parity[r_.a &= value] | h); break;
        case 5: set_flags(with_parity[r_.a ^= value]); break;
        case 6: set_flags(with_parity[r_.a |= value]); break;
        default: subtract(r_.a, value, 0); set_flags((r_.f & ~xy) | (value & xy));
        }
    }

    u8 subtract(u8 from, u8 value, unsigned borrow) {
        using namespace z80_flag;
        const unsigned result = from - value - borrow;
        const unsigned overflow = (from ^ value) & (from ^ result);
        set_flags(plain[low_byte(result)] | n | ((from ^ value ^ result) & h) |
                  (overflow >> 5 & pv) | (result >> 8 & c));
        return low_byte(result);
    }

    u8 increment(u8 value) {
        set_flags(z80_flag::after_inc[++value] | carry());
        return value;
    }

    u8 decrement(u8 value) {
        set_flags(z80_flag::after_dec[--value] | carry());
        return value;
    }

    /// RLC, RRC, RL, RR, SLA, SRA, SLL, SRL.
    u8 shift(int operation, u8 value) {
        const auto [result, carry_out] = shifted(operation, value);
        set_flags(z80_flag::with_parity[result] | carry_out);
        return result;
    }

    /// RLCA, RRCA, RLA, RRA, DAA, CPL, SCF, CCF.
    void adjust_accumulator(int operation, u8 last_q) {
        using namespace z80_flag;
        const u8 kept = r_.f & szp;
        const u8 leaked = ((last_q ^ r_.f) | r_.a) & xy;
        switch (operation) {
        case 4: decimal_adjust(); break;
        case 5:
            r_.a = ~r_.a;
            set_flags(kept | carry() | h | n | (r_.a & xy));
            break;
        case 6: set_flags(kept | leaked | c); break;
        case 7: set_flags(kept | leaked | (carry() != 0 ? h : c)); break;
        default:
            const auto [result, carry_out] = shifted(operation, r_.a);
            r_.a = result;
            set_flags(kept | (result & xy) | carry_out);
        }
    }

    /// `leak` is what is on the internal bus: the register, or the high byte of MEMPTR.
    void test_bit(int number, u8 value, u8 leak) {
        using namespace z80_flag;
        set_flags((with_parity[value & (1 << number)] & ~xy) | (leak & xy) | h | carry());
    }

    u16 add_words(u16 left, u16 right) {
        using namespace z80_flag;
        const unsigned sum = left + right;
        r_.wz = left + 1;
        set_flags((r_.f & szp) | (sum >> 8 & xy) | ((left ^ right ^ sum) >> 8 & h) | sum >> 16);
        return static_cast<u16>(sum);
    }

    /// ADC HL and SBC HL.
    void carry_into_hl(u16 value, bool subtracting) {
        using namespace z80_flag;
        const unsigned hl = r_.hl;
        const unsigned result = subtracting ? hl - value - carry() : hl + value + carry();
        const unsigned overflow = (subtracting ? hl ^ value : ~(hl ^ value)) & (hl ^ result);
        r_.wz = static_cast<u16>(hl + 1);
        r_.hl = static_cast<u16>(result);
        set_flags((result >> 8 & (s | xy)) | (r_.hl == 0 ? z : 0) | (subtracting ? n : 0) |
                  ((hl ^ value ^ result) >> 8 & h) | (overflow >> 13 & pv) | (result >> 16 & c));
    }

    /// After IN r,(C), RLD and RRD.
    void flag_value(u8 value) { set_flags(z80_flag::with_parity[value] | carry()); }

private:
    struct Shifted {
        u8 result;
        unsigned carry_out;
    };

    u8 add(u8 value, unsigned carry_in) {
        using namespace z80_flag;
        const unsigned sum = r_.a + value + carry_in;
        const unsigned overflow = (r_.a ^ sum) & (value ^ sum);
        set_flags(plain[low_byte(sum)] | ((r_.a ^ value ^ sum) & h) | (overflow >> 5 & pv) |
                  sum >> 8);
        return low_byte(sum);
    }

    Shifted shifted(int operation, unsigned value) const {
        const auto left = [&](unsigned in) {
            return Shifted{low_byte(value << 1 | in), value >> 7};
        };
        const auto right = [&](unsigned in) {
            return Shifted{low_byte(value >> 1 | in << 7), value & 1};
        };
        switch (operation) {
        case 0: return left(value >> 7);
        case 1: return right(value & 1);
        case 2: return left(carry());
        case 3: return right(carry());
        case 4: return left(0);
        case 5: return right(value >> 7);
        case 6: return left(1);
        default: return right(0);
        }
    }

    void decimal_adjust() {
        using namespace z80_flag;
        const bool tens = carry() != 0 || r_.a > 0x99;
        const bool units = (r_.f & h) != 0 || (r_.a & 0x0F) > 9;
        const int correction = (tens ? 0x60 : 0) | (units ? 0x06 : 0);
        const u8 before = r_.a;
        r_.a += (r_.f & n) != 0 ? -correction : correction;
        set_flags(with_parity[r_.a] | (r_.f & n) | ((before ^ r_.a) & h) | (tens ? c : 0));
    }

    Z80Registers& r_;
};

} // namespace wirewrap
