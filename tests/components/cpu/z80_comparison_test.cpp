// Seeded random programs, with interrupts, on our Z80 and on libz80ex.

#include "support/z80_bench.hpp"

#include <gtest/gtest.h>
#include <random>
#include <z80ex/z80ex.h>

namespace wirewrap::test {
namespace {

u8 port_pattern(unsigned port) {
    return low_byte(port * 151 >> 5);
}

struct PatternPorts : BusPort {
    u8 peek(u32 port) const override { return port_pattern(port); }
    void write(u32 port, u8 value) override { written.push_back(port << 8 | value); }
    std::vector<u32> written;
};

class SecondOpinion {
public:
    explicit SecondOpinion(ByteView image) : memory(image.begin(), image.end()) {}

    u16 get(Z80_REG_T name) const { return z80ex_get_reg(cpu_.get(), name); }
    void set(Z80_REG_T name, u16 value) { z80ex_set_reg(cpu_.get(), name, value); }
    int interrupt() { return z80ex_int(cpu_.get()); }
    int nmi() { return z80ex_nmi(cpu_.get()); }

    int instruction() {
        int t_states = 0;
        do
            t_states += z80ex_step(cpu_.get());
        while (z80ex_last_op_type(cpu_.get()) != 0);
        return t_states;
    }

    Bytes memory;
    std::vector<u32> written;

private:
    using Cpu = Z80EX_CONTEXT;
    static SecondOpinion& self(void* data) { return *static_cast<SecondOpinion*>(data); }

    std::unique_ptr<Cpu, void (*)(Cpu*)> cpu_{
        z80ex_create([](Cpu*, u16 at, int, void* data) { return self(data).memory[at]; }, this,
                     [](Cpu*, u16 at, u8 value, void* data) { self(data).memory[at] = value; },
                     this, [](Cpu*, u16 port, void*) { return port_pattern(port); }, this,
                     [](Cpu*, u16 port, u8 value, void* data) {
                         self(data).written.push_back(port << 8 | value);
                     },
                     this, [](Cpu*, void*) -> u8 { return 0xFF; }, this),
        z80ex_destroy};
};

constexpr std::pair<Z80_REG_T, u16 Z80Registers::*> compared_words[] = {
    {regBC, &Z80Registers::bc},      {regDE, &Z80Registers::de},
    {regHL, &Z80Registers::hl},      {regIX, &Z80Registers::ix},
    {regIY, &Z80Registers::iy},      {regSP, &Z80Registers::sp},
    {regPC, &Z80Registers::pc},      {regAF_, &Z80Registers::af_alt},
    {regBC_, &Z80Registers::bc_alt}, {regDE_, &Z80Registers::de_alt},
    {regHL_, &Z80Registers::hl_alt}};

/// The flags that libz80ex predates: it has no Q, and no effects of a block instruction repeating.
/// The single-instruction vectors check those.
u8 flags_unknown_to_z80ex(ByteView memory, u16 start) {
    while (memory[start] == 0xDD || memory[start] == 0xFD)
        ++start;
    const u8 opcode = memory[start];
    const u8 next = memory[static_cast<u16>(start + 1)];
    if (opcode == 0x37 || opcode == 0x3F)
        return 0x28;
    if (opcode == 0xED && (next & 0xF4) == 0xB0)
        return bit(next, 1) ? 0x3C : 0x28;
    // BIT n,(HL) shows MEMPTR, which libz80ex does not update when block I/O repeats.
    return opcode == 0xCB && (next & 0xC7) == 0x46 ? 0x28 : 0;
}

class Z80AgainstZ80ex : public testing::TestWithParam<int> {};

TEST_P(Z80AgainstZ80ex, AgreesOnRegistersMemoryPortsAndTime) {
    std::mt19937 random(GetParam());
    Z80Bench bench;
    PatternPorts ports;
    Bench::map(bench.ports(), {.port = &ports});
    Output& int_line = bench.drive(bench.cpu, "int", 1);
    bench.power_on();
    // Prefixes are made common, so that their pages get as many visits as the main one.
    constexpr std::array<u8, 4> prefixes = {0xCB, 0xDD, 0xED, 0xFD};
    for (u8& byte : bench.ram.bytes())
        byte = random() % 4 == 0 ? prefixes[random() % 4] : low_byte(random());
    SecondOpinion other(bench.ram.bytes());
    Z80Registers& r = bench.r;

    for (int step = 0; step < 50'000; ++step) {
        // Random code soon settles into a short loop, so it is moved on.
        if (step % 32 == 0 && !r.halted) {
            for (const auto& [name, word] : compared_words)
                other.set(name, r.*word = static_cast<u16>(random()));
            other.set(regAF, r.af());
        }
        // libz80ex holds an NMI back after EI, which the chip does not, and clears P/V for it.
        if (random() % 512 == 0 && !bench.cpu.after_ei() && !bench.cpu.after_iff_read() &&
            step != 0)
            bench.cpu.trigger_nmi();
        if (r.halted && !r.iff1)
            bench.cpu.trigger_nmi();
        int_line.set(random() % 16 != 0);

        const u16 start = r.pc;
        const Time before = bench.now();
        const bool nmi = bench.cpu.next_step() == Z80::Step::nmi;
        int t_states = nmi ? other.nmi() : int_line.high() ? 0 : other.interrupt();
        const u8 unknown = t_states == 0 ? flags_unknown_to_z80ex(other.memory, start) : 0;
        if (t_states == 0)
            t_states = other.instruction();
        while (bench.cpu.step() == Z80::Step::prefix) {
        }

        SCOPED_TRACE(step);
        ASSERT_EQ((bench.now() - before).count, t_states) << "at " << start;
        ASSERT_EQ(r.af() | unknown, other.get(regAF) | unknown) << "at " << start;
        other.set(regAF, r.af());
        for (const auto& [name, word] : compared_words) // libz80ex halts with PC on the HALT
            ASSERT_EQ(r.*word, static_cast<u16>(other.get(name) + (name == regPC && r.halted)))
                << name;
        ASSERT_EQ(r.r, (other.get(regR) & 0x7F) | (other.get(regR7) & 0x80));
        ASSERT_EQ(
            std::tuple(r.i, r.interrupt_mode, r.iff1, r.iff2),
            std::tuple(other.get(regI), other.get(regIM), other.get(regIFF1), other.get(regIFF2)));
    }
    EXPECT_TRUE(std::ranges::equal(bench.ram.bytes(), other.memory));
    EXPECT_EQ(ports.written, other.written);
}

INSTANTIATE_TEST_SUITE_P(Seeds, Z80AgainstZ80ex, testing::Range(1, 7));

} // namespace
} // namespace wirewrap::test
