#include "components/sound/saa1099.hpp"
#include "support/bench.hpp"
#include "support/sound_measures.hpp"

#include <cmath>
#include <gmock/gmock.h>
#include <random>
#include <set>

namespace wirewrap::test {
namespace {

class Saa1099Test : public testing::Test {
protected:
    /// What one step of the chip's 0..2880 output comes to.
    static constexpr int unit = 11;

    Saa1099Test() {
        bench.listen(chip);
        bench.power_on();
        set({{28, 1}});
    }

    void set(std::initializer_list<std::pair<int, int>> writes) {
        for (const auto& [address, value] : writes) {
            chip.write(1, address);
            chip.write(0, value);
        }
    }

    Recording steady_sound(int frames) {
        bench.record(5);
        return bench.record(frames);
    }

    /// The chip's output, before the mixer takes the DC away.
    std::pair<int, int> output() {
        bench.finish_frame();
        PartState state;
        Archive archive = Archive::saving(state, bench.now());
        find_terminal(chip.type().sounds, "")->of(chip).serialize(archive);
        std::pair<int, int> levels;
        Archive saved = Archive::loading(state, bench.now());
        saved.field("left", levels.first);
        saved.field("right", levels.second);
        return {levels.first / unit, levels.second / unit};
    }

    /// With an amplitude of 4 and no tone, the output is eight times the envelope.
    std::vector<int> envelope_levels(int steps, const std::function<void()>& clock) {
        std::vector<int> levels;
        for (int step = 0; step < steps; ++step) {
            levels.push_back(output().first / 8);
            clock();
        }
        return levels;
    }
    void clock_envelope() { chip.write(1, 24); }

    test::Bench bench;
    Saa1099& chip = bench.fit<Saa1099>("saa", {{"clock", Frequency{8'000'000}}});
};

std::vector<int> envelope_shape(int shape, bool three_bit, int steps) {
    const std::array<std::string_view, 8> ramps{"0000", "^^^^", "D000", "DDDD",
                                                "AD00", "ADAD", "A000", "AAAA"};
    const int top = three_bit ? 14 : 15;
    std::vector<int> levels;
    for (const char ramp : ramps[shape])
        for (int up = 0; up <= top; up += three_bit ? 2 : 1)
            levels.push_back(ramp == '0' ? 0 : ramp == '^' ? top : ramp == 'A' ? up : top - up);
    levels.resize(steps);
    return levels;
}

TEST_F(Saa1099Test, PlaysTheManualsChromaticScale) {
    const std::pair<int, double> notes[] = {{33, 261.506},  {60, 277.162},  {85, 293.427},
                                            {109, 310.945}, {132, 329.815}, {153, 349.162},
                                            {173, 369.822}, {192, 391.850}, {210, 415.282},
                                            {227, 440.141}, {243, 466.418}};
    set({{0, 0xFF}, {20, 1}, {16, 3}});
    for (const auto& [number, hertz] : notes) {
        set({{8, number}});
        EXPECT_NEAR(pitch_of(steady_sound(15)), hertz, hertz / 1000) << number;
    }
}

TEST_F(Saa1099Test, EachChannelHasItsOwnPitchAndEachOctaveDoublesIt) {
    for (int channel = 0; channel < 6; ++channel) {
        const int octave = channel + 2;
        set({{channel, 0xFF}, {8 + channel, 227}, {16 + channel / 2, octave << channel % 2 * 4}});
        set({{20, 1 << channel}});
        const double hertz = 440.141 / 8 * (1 << octave);
        EXPECT_NEAR(pitch_of(steady_sound(15)), hertz, hertz / 1000) << channel;
    }
}

TEST_F(Saa1099Test, AmplitudeNibblesPlaceTheSoundInStereo) {
    set({{8, 227}, {16, 4}, {20, 1}, {0, 0x0F}});
    Recording sound = steady_sound(5);
    const double full = loudness_of(sound);
    EXPECT_NEAR(full, 240 * unit, 60);
    EXPECT_EQ(loudness_of(sound, &StereoSample::right), 0);
    set({{0, 0xA5}});
    sound = steady_sound(5);
    EXPECT_NEAR(loudness_of(sound) / full, 5 / 15.0, 0.005);
    EXPECT_NEAR(loudness_of(sound, &StereoSample::right) / full, 10 / 15.0, 0.005);
}

TEST_F(Saa1099Test, TheHighestToneHasNoAliasAboveMinus60Decibels) {
    constexpr double highest = 7812.5;
    set({{0, 0xFF}, {8, 255}, {16, 7}, {20, 1}});
    const Recording sound = steady_sound(10);
    const double fundamental = amplitude_at(sound, highest);
    EXPECT_NEAR(fundamental, 240 * unit * 4 / std::numbers::pi, 500);
    // Every overtone is above the Nyquist limit, so all else in the sound is alias or noise.
    double worst = 0;
    for (int harmonic = 3; harmonic < 64; harmonic += 2)
        worst = std::max(worst, amplitude_at(sound, highest * harmonic));
    RecordProperty("decibels", std::to_string(20 * std::log10(worst / fundamental)));
    EXPECT_LT(20 * std::log10(worst / fundamental), -60);
}

TEST_F(Saa1099Test, NewPitchWaitsForAnEdgeAndANumberAfterItsOctaveForTwo) {
    const auto ticks_to_edge = [&] {
        const Time start = bench.now();
        for (const auto before = output(); output() == before;)
            bench.pass(Time{24});
        return (bench.now() - start).count;
    };
    set({{28, 3}, {0, 0xFF}, {20, 1}, {8, 255}, {16, 7}, {28, 1}});
    set({{8, 127}, {16, 6}});
    EXPECT_EQ(ticks_to_edge(), 384);
    EXPECT_EQ(ticks_to_edge(), 1152);
    set({{16, 7}, {8, 255}});
    EXPECT_EQ(ticks_to_edge(), 1152);
    EXPECT_EQ(ticks_to_edge(), 576);
    EXPECT_EQ(ticks_to_edge(), 384);
}

TEST_F(Saa1099Test, SyncSilencesAndStartsTonesTogether) {
    set({{0, 0xFF}, {8, 100}, {16, 0x44}, {20, 3}});
    bench.record(1);
    set({{1, 0xFF}, {9, 100}, {28, 3}});
    EXPECT_EQ(output(), std::pair(0, 0));
    bench.record(1);
    set({{28, 1}});
    EXPECT_EQ(output(), std::pair(960, 960));
    EXPECT_NEAR(loudness_of(steady_sound(5)), 480 * unit, 120);
}

TEST_F(Saa1099Test, BothNoiseGeneratorsFollowTheirPolynomialAtEachRate) {
    for (const int group : {0, 1}) {
        for (const int rate : {0, 1, 2, 3}) {
            const int channel = 3 * group;
            set({{28, 3}, {channel + 1, 1}, {21, 2 << channel}, {22, rate << 4 * group}});
            set({{8 + channel, 255}, {16 + channel / 2, 0x55}, {28, 1}});
            std::vector<bool> bits;
            for (int step = 0; step < 200; ++step) {
                bits.push_back(output().first != 0);
                bench.pass(Time{192 << rate});
            }
            EXPECT_GT(std::ranges::count(bits, true), 10);
            for (std::size_t i = 18; i < bits.size(); ++i)
                ASSERT_EQ(bits[i], bits[i - 18] != bits[i - 11]) << group << " " << rate;
        }
    }
}

TEST_F(Saa1099Test, NoiseHalvesAToneThatItIsMixedWith) {
    set({{28, 3}, {0, 0x0F}, {8, 255}, {16, 4}, {20, 1}, {21, 1}, {28, 1}});
    std::set<int> levels;
    for (int step = 0; step < 500; ++step, bench.pass(Time{192}))
        levels.insert(output().first);
    EXPECT_THAT(levels, testing::ElementsAre(0, 240, 480));
}

TEST_F(Saa1099Test, EveryEnvelopeShapeOnEitherClockAndResolution) {
    for (int setting = 0; setting < 32; ++setting) {
        const bool external = bit(setting, 4);
        set({{28, 3}, {2, 0x44}, {9, 255}, {16, 0x70}, {24, 0}});
        set({{24, 0x80 | setting << 1}, {28, 1}});
        const auto clock = [&] { external ? clock_envelope() : bench.pass(Time{384}); };
        const int steps = bit(setting, 3) ? 32 : 64;
        EXPECT_EQ(envelope_levels(steps, clock),
                  envelope_shape(setting & 7, bit(setting, 3), steps))
            << setting;
    }
}

TEST_F(Saa1099Test, TheSecondEnvelopeCanBeInvertedOnTheRight) {
    set({{5, 0x44}, {25, 0xAF}});
    for (int level = 0; level < 16; ++level, chip.write(1, 25))
        EXPECT_EQ(output(), std::pair(8 * level, 8 * (15 - level)));
}

TEST_F(Saa1099Test, ANewShapeWaitsForTheEndOfTheOldOne) {
    set({{2, 0x44}, {24, 0xAE}});
    set({{24, 0xA4}}); // selecting the register is itself a clock
    std::vector<int> expected = envelope_shape(6, false, 16);
    expected.erase(expected.begin());
    std::ranges::copy(envelope_shape(2, false, 20), std::back_inserter(expected));
    EXPECT_EQ(envelope_levels(35, [&] { clock_envelope(); }), expected);
}

TEST_F(Saa1099Test, AmplitudeWritesPlaySamples) {
    constexpr Time sample_period{576}; // 10.4 kHz
    constexpr double hertz = 6e6 / 576 / 16;
    set({{24, 0x82}});
    Recording sound;
    for (int sample = 0; sample < 16 * 120; ++sample) {
        const long level = std::lround(3.5 + 3.49 * std::sin(sample * std::numbers::pi / 8));
        set({{2, level * 2}});
        bench.pass(sample_period);
        if (sample % 100 == 99) {
            bench.finish_frame();
            std::ranges::copy(bench.mixer().samples(), std::back_inserter(sound));
        }
    }
    EXPECT_NEAR(amplitude_at(sound, hertz), 212 * unit, 100);
    // Each level is held until the next write, which leaves this image of the tone.
    EXPECT_NEAR(amplitude_at(sound, 15 * hertz) * 15 / amplitude_at(sound, hertz), 1, 0.1);
}

/// One chip is followed edge by edge, and its twin, being silent, jumps ahead.
TEST(Saa1099, UnheardGeneratorsKeepTheirPlace) {
    std::array<test::Bench, 2> benches;
    std::array<Saa1099*, 2> chips{};
    for (const int twin : {0, 1}) {
        chips[twin] = &benches[twin].fit<Saa1099>("saa", {{"clock", Frequency{8'000'000}}});
        benches[twin].power_on();
    }
    std::mt19937 random(1099);
    for (int write = 1; write <= 3000; ++write) {
        const u8 address = write % 10 == 0 ? 28 : random() % 28;
        const u8 value = address == 28 ? (random() % 8 == 0 ? 2 : 0) : random();
        const Time pause(random() % 5000);
        for (const int twin : {0, 1}) {
            benches[twin].pass(pause);
            chips[twin]->write(1, address);
            chips[twin]->write(0, address == 28 && write < 3000 ? value | twin : value);
            if (write % 20 == 0)
                benches[twin].finish_frame();
        }
        if (write % 97 == 0)
            benches[1].load(benches[1].save());
    }
    EXPECT_EQ(benches[0].save().at("saa"), benches[1].save().at("saa"));
}

} // namespace
} // namespace wirewrap::test
