#include "components/sound/ay8910.hpp"
#include "support/bench.hpp"
#include "support/sound_measures.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

/// A chip at half of the CPU's clock, so that a step of its counters is 16 ticks.
class AyBench : public Bench {
public:
    static constexpr double hertz = 3'579'545 / 2.0;
    static constexpr Time step{16};

    explicit AyBench(std::string_view sound = "a") : Bench({3'579'545}) {
        listen(chip, sound);
        power_on();
    }

    void set(std::initializer_list<std::pair<int, int>> writes) {
        for (const auto& [address, value] : writes) {
            port(chip, "address").write(0, address);
            port(chip, "data").write(0, value);
        }
    }

    int get(int address) {
        port(chip, "address").write(0, address);
        return port(chip, "data").read(0);
    }

    Recording steady_sound(int frames) {
        record(5);
        return record(frames);
    }

    /// Channel A's output now, from 0 to 15.
    int level() {
        finish_frame();
        const int amplitude = find_terminal(chip.type().sounds, "a")->of(chip).left();
        return amplitude == 0
                   ? 0
                   : static_cast<int>(std::lround(15 + 2 * std::log2(amplitude / 32767.0)));
    }

    Ay8910& chip = fit<Ay8910>("ay", {{"clock", Frequency{3'579'545, 2}}});
    Output& port_b = drive(chip, "iob", 0xFF);
};

TEST(Ay8910, EachChannelPlaysTheClockOverSixteenTimesItsPeriod) {
    for (int channel = 0; channel < 3; ++channel) {
        for (const int period : {30, 254, 0x4FF}) {
            AyBench bench(std::string(1, static_cast<char>('a' + channel)));
            bench.set({{2 * channel, period & 0xFF},
                       {2 * channel + 1, period >> 8},
                       {7, 0x38},
                       {8 + channel, 13}});
            const double wanted = AyBench::hertz / 16 / period;
            EXPECT_NEAR(pitch_of(bench.steady_sound(15)), wanted, wanted / 2000);
        }
    }
}

TEST(Ay8910, EachLevelIsThreeDecibelsAndTheMixHasAllThreeChannels) {
    AyBench bench("");
    bench.set({{0, 100}, {2, 100}, {4, 100}, {7, 0x38}, {8, 15}});
    const double loudest = loudness_of(bench.steady_sound(5));
    for (const int level : {14, 9, 4}) {
        bench.set({{8, level}});
        EXPECT_NEAR(20 * std::log10(loudness_of(bench.steady_sound(5)) / loudest),
                    3.01 * (level - 15), 0.2);
    }
    bench.set({{8, 13}, {9, 13}, {10, 13}});
    EXPECT_NEAR(loudness_of(bench.steady_sound(5)) / loudest, 1.5, 0.01);
}

TEST(Ay8910, AHighToneHasNoAliasAboveMinus60Decibels) {
    constexpr int period = 14; // 7,990 Hz
    AyBench bench;
    bench.set({{0, period}, {7, 0x3E}, {8, 13}});
    const Recording sound = bench.steady_sound(10);
    const double pitch = AyBench::hertz / 16 / period;
    double strongest = 0;
    for (int harmonic = 3; harmonic <= 63; harmonic += 2)
        if (const double alias = std::abs(std::remainder(harmonic * pitch, Mixer::sample_rate));
            alias < 18'000)
            strongest = std::max(strongest, amplitude_at(sound, alias));
    const double decibels = 20 * std::log10(strongest / amplitude_at(sound, pitch));
    RecordProperty("decibels", std::to_string(decibels));
    EXPECT_LT(decibels, -60);
}

TEST(Ay8910, NoiseFollowsItsPolynomialWhetherOrNotItIsHeard) {
    constexpr int period = 3;
    AyBench bench;
    bench.set({{6, period}, {7, 0x37}});
    u32 shifter = 1;
    for (int shift = 0; shift < 3000; ++shift) {
        if (shift >= 2800) {
            bench.set({{8, 15}});
            ASSERT_EQ(bench.level(), bit(shifter, 0) ? 15 : 0) << shift;
        }
        bench.pass(AyBench::step * 2 * period);
        shifter = shifter >> 1 | ((shifter ^ shifter >> 3) & 1) << 16;
    }
}

TEST(Ay8910, EveryEnvelopeShapeIsAsTheDataSheetDrawsIt) {
    // Down, up, 0 or top, for each of four ramps.
    constexpr std::array<std::string_view, 16> shapes{
        "D000", "D000", "D000", "D000", "U000", "U000", "U000", "U000",
        "DDDD", "D000", "DUDU", "DTTT", "UUUU", "UTTT", "UDUD", "U000"};
    AyBench bench;
    bench.set({{7, 0x3F}, {8, 0x10}, {11, 5}});
    for (int shape = 0; shape < 16; ++shape) {
        bench.set({{13, shape}});
        for (const char ramp : shapes[shape]) {
            for (int up = 0; up < 16; ++up) {
                ASSERT_EQ(bench.level(), ramp == 'U'   ? up
                                         : ramp == 'D' ? 15 - up
                                         : ramp == 'T' ? 15
                                                       : 0)
                    << shape;
                bench.pass(AyBench::step * 2 * 5);
            }
        }
    }
}

TEST(Ay8910, RegistersKeepOnlyTheirOwnBitsUntilAReset) {
    AyBench bench;
    bench.set({{1, 0xFF}, {6, 0xFF}, {9, 0xFF}, {12, 0xFF}, {0x10, 0x55}});
    EXPECT_THAT((std::array{bench.get(0), bench.get(1), bench.get(6), bench.get(9), bench.get(12),
                            bench.get(0x10)}),
                testing::ElementsAre(0, 0x0F, 0x1F, 0x1F, 0xFF, 0xFF));
    bench.reset();
    EXPECT_EQ(bench.get(12), 0);
}

TEST(Ay8910, APortDrivesItsPinsOnlyAsAnOutput) {
    AyBench bench;
    const Output& port_a = Bench::output(bench.chip, "ioa");
    bench.set({{14, 0x5A}, {15, 0x0F}});
    bench.port_b.set(0x33);
    EXPECT_EQ(port_a.value(), 0xFFU);
    EXPECT_EQ(bench.get(15), 0x33);
    bench.set({{7, 0xC0}});
    EXPECT_EQ(port_a.value(), 0x5AU);
    EXPECT_EQ(bench.get(15), 0x03);
}

TEST(Ay8910, PlaysOnFromAStateAsItWouldHave) {
    AyBench first;
    first.set({{0, 77}, {6, 9}, {7, 0x30}, {8, 0x10}, {11, 40}, {13, 14}});
    first.record(1);
    first.pass(Time{12'345});
    AyBench second;
    second.load(first.save());
    const Recording sound = first.record(3);
    EXPECT_GT(loudness_of(sound), 1000);
    EXPECT_EQ(second.record(3), sound);
}

} // namespace
} // namespace wirewrap::test
