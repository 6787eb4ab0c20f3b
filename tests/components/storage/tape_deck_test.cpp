#include "components/glue/input_buffer.hpp"
#include "components/storage/tape_deck.hpp"
#include "support/z80_bench.hpp"

#include <gtest/gtest.h>

namespace wirewrap::test {
namespace {

using namespace std::chrono_literals;

class TapeDeckTest : public testing::Test {
protected:
    /// Each loops on IN A,(0), whose bit 6 is the tape.
    const Bytes counts_edges{0xDB, 0x00, 0xA9, 0xE6, 0x40, 0x28, 0xF9, // until it differs from C
                             0xA9, 0x4F, 0x23, 0x18, 0xF4};            // then flip C, and INC HL
    const Bytes waits_for_a_key{0xDB, 0x00, 0x1F, 0x38, 0xFB, 0x76};

    TapeDeckTest() {
        Bench::output(deck, "level").connect(Bench::input(buffer, "d"), {.to_line = 6});
        bench.ports().map(Direction::read, {.port = &buffer});
        bench.ports().map(Direction::read, {.port = &deck});
        bench.power_on();
        Tape one_kilohertz;
        for (int half_cycle = 0; half_cycle < 4000; ++half_cycle)
            one_kilohertz.append_pulse(500us);
        deck.insert(std::make_shared<Cassette>(one_kilohertz));
    }

    void start(const Bytes& program) {
        bench.place(0, program);
        bench.r = {};
    }

    void run_frames(int count) {
        for (int frame = 0; frame < count; ++frame) {
            const Time end = bench.now() + bench.scheduler().microseconds(20'000);
            while (bench.now() < end)
                bench.cpu.run(end);
            bench.finish_frame();
        }
    }

    Z80Bench bench;
    InputBuffer& buffer = bench.fit<InputBuffer>("buffer");
    TapeDeck& deck = bench.fit<TapeDeck>("tape", {{"cpu", "cpu"}});
    Output& microphone = bench.drive(deck, "record");
};

TEST_F(TapeDeckTest, PlaysEveryEdgeToAListenerAndStopsAtTheEnd) {
    start(counts_edges);
    run_frames(51);
    EXPECT_NEAR(bench.r.hl, 2000, 1);
    EXPECT_TRUE(deck.activity().loading);
    run_frames(60);
    EXPECT_EQ(bench.r.hl, 4000);
    EXPECT_EQ(deck.position(), 2s);
    EXPECT_FALSE(deck.activity().loading);
}

TEST_F(TapeDeckTest, WaitsWhileThePortIsPolledForAnotherBit) {
    start(waits_for_a_key);
    run_frames(20);
    EXPECT_EQ(deck.position(), 0s);

    start(counts_edges);
    run_frames(10);
    start(waits_for_a_key);
    run_frames(10);
    const TapeTime paused_at = deck.position();
    EXPECT_GT(paused_at, 170ms);
    EXPECT_LT(paused_at, 350ms);
    run_frames(20);
    EXPECT_EQ(deck.position(), paused_at);
}

TEST_F(TapeDeckTest, ItsKeysOverruleTheMachine) {
    start(waits_for_a_key);
    deck.set_mode(TapeDeck::Mode::play);
    run_frames(25);
    EXPECT_NEAR(deck.activity().position.value_or(0), 0.5, 0.001);
    EXPECT_FALSE(deck.activity().loading);

    deck.set_mode(TapeDeck::Mode::stop);
    deck.wind_to(1900ms);
    start(counts_edges);
    run_frames(10);
    EXPECT_EQ(bench.r.hl, 0);
    deck.set_mode(TapeDeck::Mode::automatic);
    run_frames(10);
    EXPECT_EQ(bench.r.hl, 200);
}

TEST_F(TapeDeckTest, RecordsPulsesAndShortensSilenceUnlessProtected) {
    const auto send_pulse = [&] {
        microphone.set(1);
        bench.pass(bench.scheduler().microseconds(300));
        microphone.set(0);
        bench.record(200);
    };
    deck.insert(deck.blank());
    const SharedMedium blank = deck.medium();
    send_pulse();
    send_pulse();
    deck.set_write_protected(true);
    send_pulse();

    const Tape& tape = dynamic_cast<const Cassette&>(*deck.medium()).tape();
    std::vector<TapeTime> high_pulses;
    for (TapeCursor cursor; cursor.next(tape);)
        if (cursor.high())
            high_pulses.push_back(cursor.pulse().length);
    EXPECT_EQ(high_pulses, std::vector<TapeTime>(2, 300us));
    EXPECT_LT(tape.length(), 3s);
    EXPECT_TRUE(dynamic_cast<const Cassette&>(*blank).tape().empty());
}

} // namespace
} // namespace wirewrap::test
