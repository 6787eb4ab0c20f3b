#include "components/host/files.hpp"
#include "support/files.hpp"
#include "support/z80_bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

class Z80Interrupts : public testing::Test, public Z80Bench {
protected:
    Z80Interrupts() {
        power_on();
        r.sp = 0x9000;
    }

    i64 timed_step() {
        const Time before = now();
        cpu.step();
        return (now() - before).count;
    }
    u16 pushed() { return make_word(ram.peek(r.sp + 1), ram.peek(r.sp)); }

    Output& int_line = drive(cpu, "int", 1);
    Output& nmi_line = drive(cpu, "nmi", 1);
};

TEST_F(Z80Interrupts, EachModeHasItsVectorAndTime) {
    place(0x40FF, {0x34, 0x12});
    int_line.set(0);
    for (const auto [mode, vector, t_states] :
         {std::array{0, 0x38, 13}, {1, 0x38, 13}, {2, 0x1234, 19}}) {
        r.pc = 0x5000;
        r.i = 0x40;
        r.interrupt_mode = low_byte(mode);
        r.iff1 = r.iff2 = true;
        EXPECT_EQ(timed_step(), t_states);
        EXPECT_EQ(r.pc, vector);
        EXPECT_EQ(pushed(), 0x5000);
        EXPECT_FALSE(r.iff1 || r.iff2);
    }
}

TEST_F(Z80Interrupts, IntWaitsUntilAfterTheInstructionThatFollowsTheLastEi) {
    place(0, {0xFB, 0xFB, 0x3C, 0x3C}); // EI; EI; INC A; INC A
    int_line.set(0);
    while (r.pc != 0x38)
        cpu.run(Time{1000});
    EXPECT_EQ(pushed(), 3);
}

TEST_F(Z80Interrupts, NothingInterruptsARunOfPrefixes) {
    place(0, {0xDD, 0xDD, 0xFD, 0x23}); // the last one counts: INC IY
    r.ix = r.iy = 0;
    EXPECT_EQ(cpu.step(), Z80::Step::prefix);
    nmi_line.set(0);
    while (r.pc != 0x66)
        cpu.run(Time{1000});
    EXPECT_EQ(pushed(), 4);
    EXPECT_EQ(r.ix, 0);
    EXPECT_EQ(r.iy, 1);
}

TEST_F(Z80Interrupts, NmiIsTakenOncePerEdgeAndRetnRestoresIff1) {
    place(0, {0x76});          // HALT
    place(0x66, {0xED, 0x45}); // RETN
    r.iff1 = r.iff2 = true;
    cpu.step();
    EXPECT_EQ(cpu.step(), Z80::Step::halted);
    nmi_line.set(0);
    EXPECT_EQ(timed_step(), 11);
    EXPECT_EQ(std::pair(r.iff1, r.iff2), std::pair(false, true));
    EXPECT_EQ(cpu.step(), Z80::Step::instruction);
    EXPECT_EQ(r.pc, 1);
    EXPECT_TRUE(r.iff1);
}

TEST_F(Z80Interrupts, AnInterruptJustAfterLdAIClearsTheParityFlag) {
    place(0, {0xED, 0x57});
    r.iff1 = r.iff2 = true;
    cpu.step();
    EXPECT_TRUE(bit(r.f, 2));
    int_line.set(0);
    cpu.step();
    EXPECT_FALSE(bit(r.f, 2));
}

/// The two console calls of CP/M that the exercisers make, through a port.
struct CpmConsole : BusPort {
    explicit CpmConsole(Z80Bench& owner) : bench(owner) {}

    void write(u32 /*port*/, u8 /*value*/) override {
        if (low_byte(bench.r.bc) == 2)
            text.push_back(static_cast<char>(bench.r.de));
        else
            for (u16 at = bench.r.de; bench.ram.peek(at) != '$'; ++at)
                text.push_back(static_cast<char>(bench.ram.peek(at)));
    }

    Z80Bench& bench;
    std::string text;
};

TEST(Z80Exerciser, PassesZexall) {
    const auto program = real_software("zexall.com");
    if (!program)
        GTEST_SKIP() << "zexall.com is not below WIREWRAP_SOFTWARE";
    Z80Bench bench;
    CpmConsole console(bench);
    Bench::map(bench.ports(), {.port = &console});
    bench.place(0, {0x76, 0, 0, 0, 0, 0xD3, 0x00, 0xC9}); // HALT; at 5, OUT (0),A and RET
    bench.place(0x100, read_file(*program));
    bench.r.pc = 0x100;
    while (!bench.r.halted)
        bench.cpu.run(never);
    EXPECT_THAT(console.text, testing::HasSubstr("Tests complete"));
    EXPECT_THAT(console.text, testing::Not(testing::HasSubstr("ERROR")));
}

} // namespace
} // namespace wirewrap::test
