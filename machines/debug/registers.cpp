#include "machines/debug/registers.hpp"

#include "components/host/text.hpp"

#include <algorithm>
#include <bit>

namespace wirewrap {

namespace {

/// The bits of one member that start at `Shift`.
template <auto Member, unsigned Max = 0xFFFF, int Shift = 0>
constexpr NamedRegister register_bits(std::string_view name) {
    return {name, Max,
            [](const Z80Registers& all) -> u16 {
                return static_cast<unsigned>(all.*Member) >> Shift & (std::bit_ceil(Max + 1) - 1);
            },
            [](Z80Registers& all, u16 value) {
                constexpr unsigned mask = (std::bit_ceil(Max + 1) - 1) << Shift;
                all.*Member =
                    (static_cast<unsigned>(all.*Member) & ~mask) | (value << Shift & mask);
            }};
}

template <auto Member>
constexpr NamedRegister register_high(std::string_view name) {
    return register_bits<Member, 0xFF, 8>(name);
}

template <auto Member>
constexpr NamedRegister register_low(std::string_view name) {
    return register_bits<Member, 0xFF>(name);
}

template <int Bit>
constexpr NamedRegister register_flag(std::string_view name) {
    return register_bits<&Z80Registers::f, 1, Bit>(name);
}

using Cpu = Z80Registers;

constexpr NamedRegister register_table[] = {
    {"af", 0xFFFF, [](const Cpu& all) { return all.af(); },
     [](Cpu& all, u16 value) { all.set_af(value); }},
    register_bits<&Cpu::bc>("bc"),
    register_bits<&Cpu::de>("de"),
    register_bits<&Cpu::hl>("hl"),
    register_bits<&Cpu::af_alt>("af'"),
    register_bits<&Cpu::bc_alt>("bc'"),
    register_bits<&Cpu::de_alt>("de'"),
    register_bits<&Cpu::hl_alt>("hl'"),
    register_bits<&Cpu::ix>("ix"),
    register_bits<&Cpu::iy>("iy"),
    register_bits<&Cpu::sp>("sp"),
    // Whoever moves PC means the CPU to run from there.
    {"pc", 0xFFFF, [](const Cpu& all) { return all.pc; },
     [](Cpu& all, u16 value) {
         all.halted = all.halted && all.pc == value;
         all.pc = value;
     }},
    {"ir", 0xFFFF, [](const Cpu& all) { return make_word(all.i, all.r); },
     [](Cpu& all, u16 value) {
         all.i = high_byte(value);
         all.r = low_byte(value);
     }},
    register_bits<&Cpu::wz>("wz"),
    register_low<&Cpu::a>("a"),
    register_low<&Cpu::f>("f"),
    register_high<&Cpu::bc>("b"),
    register_low<&Cpu::bc>("c"),
    register_high<&Cpu::de>("d"),
    register_low<&Cpu::de>("e"),
    register_high<&Cpu::hl>("h"),
    register_low<&Cpu::hl>("l"),
    register_high<&Cpu::ix>("ixh"),
    register_low<&Cpu::ix>("ixl"),
    register_high<&Cpu::iy>("iyh"),
    register_low<&Cpu::iy>("iyl"),
    register_low<&Cpu::i>("i"),
    register_low<&Cpu::r>("r"),
    register_bits<&Cpu::interrupt_mode, 2>("im"),
    register_bits<&Cpu::iff1, 1>("iff1"),
    register_bits<&Cpu::iff2, 1>("iff2"),
    register_flag<7>("sf"),
    register_flag<6>("zf"),
    register_flag<4>("hf"),
    register_flag<2>("pf"),
    register_flag<1>("nf"),
    register_flag<0>("cf"),
};

} // namespace

std::span<const NamedRegister> named_registers() {
    return register_table;
}

const NamedRegister* find_register(std::string_view name) {
    const auto* found = std::ranges::find(register_table, lower_case(name), &NamedRegister::name);
    return found != std::end(register_table) ? found : nullptr;
}

std::string format_flags(u8 flags) {
    std::string letters = "SZ5H3PNC";
    for (int i = 0; i < 8; ++i)
        if (!bit(flags, 7 - i))
            letters[i] = '.';
    return letters;
}

} // namespace wirewrap
