#include "components/cpu/z80.hpp"
#include "components/glue/ram.hpp"
#include "components/glue/rom.hpp"
#include "components/video/sam/sam_asic.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

constexpr u8 sam_mode_1 = 0x00;
constexpr u8 sam_mode_2 = 0x20;
constexpr u8 sam_mode_4 = 0x60;

/// An ASIC that is awake, with RAM in all four sections and CLUT entry n set to colour 0x40 + n.
class AsicBench : public Bench {
public:
    explicit AsicBench(int ram_size = 512 << 10, Frequency cpu_clock = {6'000'000})
        : Bench(cpu_clock), ram(fit<Ram>("ram", {{"size", ram_size}})) {
        map(memory(), {.port = &port(asic, "memory")});
        map(ports(), {{0xF8, 0xFF, 0xFF}, &asic});
        power_on();
        next_frame(3);
        asic.write(0xFA, 0x20);
        asic.write(0xFB, 0x02);
        for (u8 index = 0; index < 16; ++index)
            asic.write(make_word(index, 0xF8), 0x40 + index);
    }

    void next_frame(int count = 1) {
        frame_ += count;
        go_to_cycle(0);
    }
    void go_to_cycle(int cycle) {
        scheduler().advance_to(clock_.time_of(Cycles{frame_ * 119'808 + cycle}));
    }
    /// Six cycles into a cell of the screen, where an OUT would end.
    void go_to(int cell, int y) { go_to_cycle((68 + y) * 384 + 128 + cell * 8 + 6); }
    /// `x` is in the 512 pixels of mode 3.
    int colour(int x, int y) const { return asic.picture().row(38 + y)[32 + x]; }

    /// The T-states that an instruction settles to when it is repeated in RAM.
    i64 repeated(const Bytes& instruction, int from_cycle) {
        for (std::size_t at = 0; at < 64; ++at)
            ram.bytes()[at] = instruction[at % instruction.size()];
        next_frame();
        go_to_cycle(from_cycle);
        cpu.registers() = {.de = 0x9000, .hl = 0x8000, .sp = 0xA000};
        cpu.step();
        cpu.step();
        const Time start = now();
        cpu.step();
        return (now() - start).count;
    }

    Z80& cpu = fit<Z80>("cpu");
    Ram& ram;
    Rom& rom = fit<Rom>("rom", {{"size", 32 << 10}});
    Ram& external = fit<Ram>("external", {{"size", 1 << 20}});
    SamAsic& asic = fit<SamAsic>("asic", {{"clock", Frequency{6'000'000}},
                                          {"ram", "ram"},
                                          {"rom", "rom"},
                                          {"external", "external"}});

private:
    Clock clock_ = scheduler().clock({6'000'000});
    i64 frame_ = 0;
};

TEST(SamAsic, RoundsInstructionsUpToFastAndSlowSlots) {
    struct Timing {
        Bytes code;
        int fast, slow;
    };
    const Timing timings[] = {
        {{0x00}, 4, 8},         {{0x23}, 8, 8},         {{0x7E}, 8, 16},
        {{0x18, 0x00}, 12, 16}, {{0xE5}, 16, 24},       {{0xE1}, 12, 24},
        {{0xED, 0xA0}, 20, 32}, {{0xD3, 0xF9}, 16, 24}, {{0xD3, 0x10}, 12, 16}};
    AsicBench bench;
    bench.asic.write(0xFC, sam_mode_4);
    for (const auto& [code, fast, slow] : timings) {
        EXPECT_EQ(bench.repeated(code, 1000), fast) << int{code[0]};
        EXPECT_EQ(bench.repeated(code, 100 * 384 + 130), slow) << int{code[0]};
    }
}

TEST(SamAsic, AFasterCpuStillGetsTheRamOnlyAtItsSlots) {
    AsicBench bench(512 << 10, {24'000'000});
    bench.asic.write(0xFC, sam_mode_4);
    EXPECT_EQ(bench.repeated({0x00}, 1000), 4 * 4);
    EXPECT_EQ(bench.repeated({0xE5}, 1000), 3 * 4 * 4);
    EXPECT_EQ(bench.repeated({0x00}, 100 * 384 + 130), 8 * 4);
}

TEST(SamAsic, AScreenWriteIsSeenByItsOwnCellAndLaterOnes) {
    AsicBench bench;
    bench.asic.write(0xFC, sam_mode_4);
    bench.go_to(10, 50);
    for (const int cell : {9, 10, 11})
        bench.memory().poke(static_cast<u16>(50 * 128 + 4 * cell), 0x55);
    bench.next_frame();
    EXPECT_EQ(bench.colour(9 * 16, 50), 0x40);
    EXPECT_EQ(bench.colour(10 * 16, 50), 0x45);
    EXPECT_EQ(bench.colour(11 * 16, 50), 0x45);
}

TEST(SamAsic, ANewPageShowsFromTheNextCellButANewColourFromThisOne) {
    AsicBench bench;
    std::ranges::fill(bench.ram.bytes().subspan(0x8000, 0x6000), 0x11);
    bench.asic.write(0xFC, sam_mode_4);
    bench.go_to(10, 50);
    bench.asic.write(0xFC, sam_mode_4 | 3); // page bit 0 is ignored
    bench.go_to(20, 50);
    bench.asic.write(0x01F8, 0x7F);
    bench.next_frame();
    EXPECT_EQ(bench.colour(11 * 16 - 1, 50), 0x40);
    EXPECT_EQ(bench.colour(11 * 16, 50), 0x41);
    EXPECT_EQ(bench.colour(20 * 16 - 1, 50), 0x41);
    EXPECT_EQ(bench.colour(20 * 16, 50), 0x7F);
}

TEST(SamAsic, ChangingBetweenPackedAndAttributedModesMakesAHybridCell) {
    const auto colours_of_cell = [](u8 from, u8 to, const std::map<int, u8>& bytes) {
        AsicBench bench;
        for (const auto& [offset, byte] : bytes)
            bench.ram.bytes()[offset] = byte;
        bench.asic.write(0xFC, from);
        bench.go_to(0, 0);
        bench.asic.write(0xFC, to);
        bench.next_frame();
        std::string indices;
        for (int x = 0; x < 16; x += 2)
            indices += fmt::format("{:X}", bench.colour(x, 0) - 0x40);
        return indices;
    };
    // Bits 7 and 3 give the pixels 10 01 00 11, and the third byte is ink 2 on paper 4.
    EXPECT_EQ(colours_of_cell(sam_mode_4, sam_mode_2, {{0, 0x80}, {1, 0x08}, {2, 0x22}, {3, 0x88}}),
              "24424422");
    // 93 93 25 25, with 10 01 00 11 in bits 7 and 3.
    EXPECT_EQ(colours_of_cell(sam_mode_2, sam_mode_4, {{0, 0x93}, {0x2000, 0x25}}), "931B25AD");
}

TEST(SamAsic, FlashSwapsInkAndPaperForSixteenFramesInThirtyTwo) {
    AsicBench bench;
    bench.ram.bytes()[0x1800] = 0xC0 | 2 << 3 | 1;
    std::string indices;
    for (int frame = 3; frame < 35; ++frame) {
        bench.next_frame();
        indices += fmt::format("{:X}", bench.colour(0, 0) - 0x40);
    }
    EXPECT_EQ(indices, std::string(13, 'A') + std::string(16, '9') + "AAA");
}

TEST(SamAsic, ScreenOffIsBlackAndFreezesThePens) {
    AsicBench bench;
    bench.asic.write(0xFC, sam_mode_4);
    bench.go_to(4, 20);
    bench.asic.write(0xFE, 0x83);
    bench.go_to(8, 30);
    EXPECT_EQ(bench.asic.read(0x01F8), 20);
    EXPECT_EQ(bench.asic.read(0x00F8) & 0xFC, 4 * 8 + 4);
    bench.asic.write(0xFE, 0x03);
    EXPECT_EQ(bench.asic.read(0x01F8), 30);
    bench.next_frame();
    EXPECT_EQ(bench.colour(4 * 16 - 1, 20), 0x40);
    EXPECT_EQ(bench.colour(4 * 16, 20), 0);
    EXPECT_EQ(bench.colour(-1, 25), 0);
    EXPECT_EQ(bench.colour(8 * 16 + 1, 30), 0x43); // one cell of border as it wakes
    EXPECT_EQ(bench.colour(9 * 16, 30), 0x40);
}

TEST(SamAsic, RewritingTheLineRegisterStartsOrEndsItsInterrupt) {
    AsicBench bench;
    const Output& request = Bench::output(bench.asic, "int");
    bench.go_to_cycle((68 + 9) * 384 + 60);
    bench.asic.write(0xF9, 9);
    EXPECT_FALSE(request.high());
    bench.asic.write(0xF9, 10);
    EXPECT_TRUE(request.high());
    bench.go_to_cycle((68 + 10) * 384 + 127);
    EXPECT_FALSE(request.high());
    bench.pass(Time{1});
    EXPECT_TRUE(request.high());
}

TEST(SamAsic, MissingInternalAndExternalPagesReadFF) {
    AsicBench bench(256 << 10);
    const auto keeps_a_write = [&](u16 address) {
        bench.memory().poke(address, 0x42);
        EXPECT_THAT(bench.memory().peek(address), testing::AnyOf(0x42, 0xFF));
        return bench.memory().peek(address) == 0x42;
    };
    bench.asic.write(0xFB, 15);
    EXPECT_TRUE(keeps_a_write(0x8000));
    EXPECT_FALSE(keeps_a_write(0xC000));

    bench.asic.write(0xFB, 0x80);
    Bench::port(bench.asic, "external").write(0x80, 63);
    Bench::port(bench.asic, "external").write(0x81, 64);
    EXPECT_TRUE(keeps_a_write(0x8001));
    EXPECT_FALSE(keeps_a_write(0xC001));
    EXPECT_EQ(bench.external.peek(63 * 0x4000 + 1), 0x42);
}

TEST(SamAsic, ResetShowsPageZeroInModeOneWithTheOldColours) {
    AsicBench bench;
    bench.ram.bytes()[0x1800] = 5 << 3;
    bench.asic.write(0xFC, sam_mode_4 | 8);
    bench.reset();
    bench.asic.write(0xFC, sam_mode_4); // lost: the ports are dead for 49 ms
    bench.next_frame(3);
    EXPECT_EQ(bench.asic.read(0xFC), 0x80 | sam_mode_1);
    EXPECT_EQ(bench.asic.read(0xFA), 0);
    EXPECT_EQ(bench.colour(0, 0), 0x45);
}

} // namespace
} // namespace wirewrap::test
