#include "components/glue/banked_window.hpp"
#include "components/glue/counter.hpp"
#include "components/glue/decoder.hpp"
#include "components/glue/flip_flop.hpp"
#include "components/glue/gate.hpp"
#include "components/glue/one_shot.hpp"
#include "components/glue/ram.hpp"
#include "components/glue/switch.hpp"
#include "components/glue/timer.hpp"
#include "support/bench.hpp"

#include <bit>
#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// A bench at 1 MHz, so that a tick is a microsecond.
class LogicBench : public Bench, public testing::Test {
protected:
    LogicBench() : Bench({1'000'000}) {}

    static void pulse(Output& pin) {
        pin.set(0);
        pin.set(1);
    }

    /// Notes the time of each change of a pin.
    void follow(Output& pin) { pin.connect(follower_); }

    std::vector<i64> edges;

private:
    Input follower_{1, [this] { edges.push_back(now().count); }};
};

TEST_F(LogicBench, AGateCountsOnlyTheInputsThatAreWired) {
    Output levels;
    std::map<std::string, Part*> gates;
    for (const char* function : {"and", "or", "xor", "nand", "nor", "xnor"}) {
        Part* gate = gates[function] = &fit<Gate>(function, {{"function", function}});
        levels.connect(input(*gate, "in"), {.from_line = 0, .to_line = 5, .width = 3});
        levels.connect(input(*gate, "b"), {.from_line = 3});
    }
    power_on();
    for (u32 value = 0; value < 16; ++value) {
        levels.set(value);
        const auto y = [&](const char* function) { return output(*gates[function], "y").high(); };
        EXPECT_EQ(y("and"), value == 15);
        EXPECT_EQ(y("or"), value != 0);
        EXPECT_EQ(y("xor"), std::popcount(value) % 2 == 1);
        EXPECT_NE(y("nand"), y("and"));
        EXPECT_NE(y("nor"), y("or"));
        EXPECT_NE(y("xnor"), y("xor"));
    }
}

TEST_F(LogicBench, AFlipFlopTakesDOnTheRisingEdgeUnlessItIsHeld) {
    Part& part = fit<FlipFlop>("bit");
    Output& d = drive(part, "d", 1);
    Output& clk = drive(part, "clk", 1);
    Output& set = drive(part, "set", 1);
    Output& clear = drive(part, "clear", 1);
    const Output& q = output(part, "q");
    power_on();
    clk.set(0);
    EXPECT_FALSE(q.high());
    clk.set(1);
    d.set(0);
    EXPECT_TRUE(q.high());
    set.set(0);
    pulse(clk);
    clear.set(0);
    EXPECT_TRUE(q.high());
    set.set(1);
    EXPECT_FALSE(q.high());
    clear.set(1);
    pulse(set);
    EXPECT_TRUE(q.high());
    reset();
    EXPECT_FALSE(q.high());
}

TEST_F(LogicBench, AFlipFlopIgnoresTheGlitchesOfPowerOnAndCanDivideByTwo) {
    Part& part = fit<FlipFlop>("bit");
    Part& gate = fit<Gate>("later"); // its output rises as it is powered on
    Output& clk = drive(gate, "a", 1);
    output(gate, "y").connect(input(part, "clk"));
    output(part, "q").connect(input(part, "d"), {.inverted = true});
    power_on();
    for (u32 pulses = 0; pulses < 5; ++pulses, pulse(clk))
        EXPECT_EQ(output(part, "q").value(), pulses % 2);
}

TEST_F(LogicBench, ACounterWrapsAndADecoderFollowsIt) {
    Part& counter = fit<Counter>("counter", {{"modulus", 10}});
    Part& decoder = fit<Decoder>("decoder");
    Output& clk = drive(counter, "clk", 1);
    Output& clear = drive(counter, "clear", 1);
    Output& enable = drive(decoder, "enable", 0);
    output(counter, "q").connect(input(decoder, "a"), {.width = 4});
    power_on();
    for (u32 pulses = 0; pulses < 13; ++pulses, pulse(clk))
        EXPECT_EQ(output(decoder, "y").value(), 0xFFFFU ^ 1U << pulses % 10);
    clear.set(0);
    pulse(clk);
    EXPECT_EQ(output(decoder, "y").value(), 0xFFFEU);
    enable.set(1);
    EXPECT_EQ(output(decoder, "y").value(), 0xFFFFU);
}

TEST_F(LogicBench, ATimerDoesNotDriftAndStartsAfreshAfterAStop) {
    Part& timer = fit<Timer>("timer", {{"rate", Frequency{3000}}, {"microseconds", 7}});
    Output& run = drive(timer, "run", 1);
    follow(output(timer, "y"));
    power_on();
    pass(Time{1'000'003});
    ASSERT_EQ(edges.size(), 5999U);
    EXPECT_THAT(std::vector(edges.begin(), edges.begin() + 4), ElementsAre(334, 341, 667, 674));
    EXPECT_EQ(edges.back(), 1'000'000);
    edges.clear();
    run.set(0);
    pass(Time{997});
    run.set(1);
    pass(Time{400});
    EXPECT_THAT(edges, ElementsAre(1'000'003, 1'001'334, 1'001'341));
}

TEST_F(LogicBench, ATimerIsSquareByDefaultAndRefusesAPulseThatNeverEnds) {
    follow(output(fit<Timer>("timer", {{"rate", Frequency{1000}}}), "y"));
    power_on();
    pass(Time{2000});
    EXPECT_THAT(edges, ElementsAre(1000, 1500, 2000));
    const Value::Table endless{{"rate", Frequency{1000}}, {"microseconds", 1000}};
    EXPECT_THAT([&] { fit<Timer>("other", endless); },
                ThrowsMessage<Error>(HasSubstr("within the period")));
}

TEST_F(LogicBench, AOneShotsPulseIsLengthenedByAnotherTrigger) {
    Part& part = fit<OneShot>("pulse", {{"microseconds", 100}});
    Output& trigger = drive(part, "trigger", 1);
    follow(output(part, "y"));
    power_on();
    for (const int gap : {10, 200, 60}) {
        pass(Time{gap});
        pulse(trigger);
    }
    pass(Time{500});
    EXPECT_THAT(edges, ElementsAre(10, 110, 210, 370));
}

TEST_F(LogicBench, ASwitchMovesByNameAndIsKeptThroughResetsAndStates) {
    auto& part = fit<Switch>(
        "speed", {{"positions", Value::List{"slow", "fast", "warp"}}, {"position", "fast"}});
    follow(output(part, "moved"));
    power_on();
    EXPECT_EQ(output(part, "q").value(), 1U);
    const MachineState before = save();
    part.move_to("WARP");
    EXPECT_EQ(edges.size(), 2U);
    EXPECT_EQ(scheduler().disturbances(), 1U);
    reset();
    EXPECT_EQ(output(part, "q").value(), 2U);
    load(before);
    EXPECT_EQ(part.position(), 1U);
    EXPECT_THAT([&] { part.move_to("off"); },
                ThrowsMessage<Error>(HasSubstr("choose from slow, fast, warp")));
}

TEST_F(LogicBench, AWindowSpansTwoMemoriesAndCanBeSeenThroughAnother) {
    Ram& first = fit<Ram>("first", {{"size", 0x2000}});
    Ram& second = fit<Ram>("second", {{"size", 0x1000}});
    Part& outer =
        fit<BankedWindow>("outer", {{"memory", "first"}, {"next", "second"}, {"size", 0x1000}});
    auto& inner = fit<BankedWindow>("inner", {{"memory", "outer"}, {"size", 0x800}});
    Output& bank = drive(outer, "bank");
    drive(inner, "bank", 1);
    map(memory(), {{0x4000, 0x47FF}, &inner});
    power_on();
    for (u8 number = 0; number < 4; ++number) {
        bank.set(number);
        Time time;
        memory().write(0x4001, 10 + number, time);
    }
    EXPECT_EQ(first.peek(0x0801), 13); // bank 3 is bank 0 again
    EXPECT_EQ(first.peek(0x1801), 11);
    EXPECT_EQ(second.peek(0x0801), 12);
}

} // namespace
} // namespace wirewrap::test
