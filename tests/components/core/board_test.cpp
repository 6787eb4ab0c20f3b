#include "components/glue/banked_window.hpp"
#include "components/glue/gate.hpp"
#include "components/glue/latch.hpp"
#include "components/glue/ram.hpp"
#include "components/glue/rom.hpp"
#include "components/sound/speaker.hpp"
#include "support/bench.hpp"

#include <cmath>
#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Scheduler, FiresEventsInOrderEachAtItsOwnTime) {
    Scheduler scheduler({1000});
    std::vector<std::pair<char, i64>> fired;
    Event first(scheduler, [&] { fired.emplace_back('a', scheduler.now().count); });
    Event second(scheduler, [&] { fired.emplace_back('b', scheduler.now().count); });
    Event third(scheduler, [&] { first.after(Time{5}); });
    second.at(Time{15});
    third.at(Time{10});
    scheduler.open_slice(Time{100});
    EXPECT_EQ(scheduler.deadline(), Time{10});
    scheduler.advance_to(Time{20});
    EXPECT_THAT(fired, ElementsAre(std::pair('a', 15), std::pair('b', 15)));
    EXPECT_EQ(scheduler.now(), Time{20});
}

TEST(Wires, ShiftInvertAndShareLines) {
    Output byte(0b1010);
    Output other(1);
    int changes = 0;
    Input input(0x80, [&] { ++changes; });
    byte.connect(input, {.from_line = 1, .to_line = 4, .width = 3});
    byte.connect(input, {.from_line = 0, .to_line = 0, .inverted = true});
    other.connect(input);
    input.settle();
    EXPECT_EQ(input.value(), 0b1101'0001U);
    other.set(0);
    EXPECT_EQ(input.value(), 0b1101'0000U);
    byte.set(0b1'1010); // no wire carries that line
    EXPECT_EQ(changes, 2);
}

TEST(Wires, ALoopThatNeverSettlesIsFlaggedAndOneThatDoesIsNot) {
    for (const auto& [function, oscillates] : {std::pair("nand", true), std::pair("or", false)}) {
        Bench bench;
        auto& gate = bench.fit<Gate>("gate", {{"function", function}});
        Bench::output(gate, "y").connect(Bench::input(gate, "a"));
        bench.power_on();
        EXPECT_EQ(Bench::output(gate, "y").oscillating(), oscillates) << function;
    }
}

TEST(Gate, ComputesEachFunction) {
    for (const auto& [function, table] : std::map<std::string, std::string>{{"and", "0001"},
                                                                            {"or", "0111"},
                                                                            {"xor", "0110"},
                                                                            {"nand", "1110"},
                                                                            {"nor", "1000"},
                                                                            {"xnor", "1001"}}) {
        Bench bench;
        auto& gate = bench.fit<Gate>("gate", {{"function", function}});
        Output& a = bench.drive(gate, "a");
        Output& b = bench.drive(gate, "b");
        bench.power_on();
        std::string results;
        for (u32 inputs = 0; inputs < 4; ++inputs) {
            a.set(inputs >> 1);
            b.set(inputs & 1);
            results += Bench::output(gate, "y").high() ? '1' : '0';
        }
        EXPECT_EQ(results, table) << function;
    }
}

class MemoryMap : public testing::Test, public Bench {
protected:
    u8 read(u16 address) {
        Time time = now();
        const u8 value = memory().read(address, time);
        EXPECT_EQ(memory().peek(address), value);
        return value;
    }
    void write(u16 address, u8 value) {
        Time time = now();
        memory().write(address, value, time);
    }
};

TEST_F(MemoryMap, RepeatsASmallMemoryAndLeavesGapsFloating) {
    for (const int size : {0x800, 0x30}) {
        const auto first = static_cast<u16>(size == 0x800 ? 0x4000 : 0x9010);
        map(memory(), {{first, static_cast<u16>(first + 0x1FFF)},
                       &fit<Ram>(std::to_string(size), {{"size", size}})});
        write(first + 5, 0x42);
        EXPECT_EQ(read(first + 5 + 3 * size), 0x42);
        EXPECT_EQ(read(first - 1), 0xFF);
        EXPECT_EQ(read(first + 0x2000), 0xFF);
    }
}

TEST_F(MemoryMap, RomIgnoresWritesAndACoverHidesWhatIsBeneath) {
    auto& ram = fit<Ram>("ram", {{"size", 0x10000}});
    auto& rom = fit<Rom>("rom", {{"size", 0x500}});
    rom.program(Bytes{0x11});
    map(memory(), {.port = &ram});
    map(memory(), {.decode = {0x1000, 0x14FF}, .port = &rom, .covers = true});
    for (const u16 address : {0x1000, 0x14FF, 0x1500})
        write(address, 0x22);
    EXPECT_EQ(read(0x1000), 0x11);
    EXPECT_EQ(read(0x14FF), 0xFF);
    EXPECT_EQ(read(0x1500), 0x22);
    EXPECT_EQ(ram.peek(0x1000), 0);
}

TEST_F(MemoryMap, ABankedWindowFollowsItsLatchAndAState) {
    auto& ram = fit<Ram>("ram", {{"size", 0x4000}});
    auto& window = fit<BankedWindow>("window", {{"memory", "ram"}, {"size", 0x1000}});
    auto& latch = fit<Latch>("latch");
    output(latch, "q").connect(input(window, "bank"), {.width = 8});
    map(memory(), {{0xC000, 0xCFFF}, &window});
    power_on();
    latch.write(0, 6); // wraps to bank 2
    write(0xCABC, 0x42);
    EXPECT_EQ(ram.peek(0x2ABC), 0x42);
    EXPECT_EQ(memory().locate(0xCABC).offset, 0x2ABCU);

    const MachineState state = save();
    latch.write(0, 0);
    EXPECT_EQ(read(0xCABC), 0);
    load(state);
    EXPECT_EQ(read(0xCABC), 0x42);
}

TEST(PortMap, DecodesAllSixteenLinesAndAndsSharedReads) {
    Bench bench;
    auto& low = bench.fit<Latch>("low", {{"initial", 0xF3}});
    auto& full = bench.fit<Latch>("full", {{"initial", 0x05}});
    bench.ports().map(Direction::read, {{0xFE, 0xFE, 0x00FF}, &low});
    bench.ports().map(Direction::read, {.decode = {0x12FE, 0x12FE}, .port = &full, .bits = 0x0F});
    EXPECT_EQ(bench.ports().read(0x34FE, Time{0}, Time{4}), 0xF3);
    EXPECT_EQ(bench.ports().read(0x12FE, Time{4}, Time{4}), 0xF1);
    EXPECT_EQ(bench.ports().read(0x12FF, Time{8}, Time{4}), 0xFF);
    EXPECT_EQ(bench.now(), Time{12});
}

TEST(BoardState, IsRefusedWithTheCauseWhenItDoesNotFit) {
    Bench bench;
    bench.fit<Ram>("ram", {{"size", 16}});
    const MachineState good = bench.save();
    const auto load_changed = [&](const std::function<void(PartState&)>& change) {
        return [&bench, &good, change] {
            MachineState state = good;
            change(state["ram"]);
            bench.load(state);
        };
    };
    EXPECT_THAT(load_changed([](PartState& ram) { ram.version = 2; }),
                ThrowsMessage<Error>(HasSubstr("newer")));
    EXPECT_THAT(load_changed([](PartState& ram) { ram.fields.clear(); }),
                ThrowsMessage<Error>(HasSubstr("in 'ram', field 'bytes' is missing")));
    EXPECT_THAT(load_changed([](PartState& ram) { ram.fields[0].data.pop_back(); }),
                ThrowsMessage<Error>(HasSubstr("15 bytes instead of 16")));
}

TEST(Mixer, NeverDriftsFromTheTimeline) {
    Bench bench({17'734'470, 5});
    std::size_t samples = 0;
    for (int frame = 0; frame < 5000; ++frame) {
        bench.pass(Time{71'136});
        bench.finish_frame();
        samples += bench.mixer().samples().size();
    }
    EXPECT_EQ(samples, u64{5000} * 71'136 * 5 * Mixer::sample_rate / 17'734'470);
}

TEST(Speaker, PlaysASquareWaveAtItsPitchAndFallsSilent) {
    Bench bench;
    auto& speaker = bench.fit<Speaker>("speaker");
    Output& terminal = bench.drive(speaker, "plus");
    bench.listen(speaker);
    bench.power_on();
    Event flip(bench.scheduler(), [&] {
        terminal.set(terminal.value() ^ 1);
        flip.after(bench.scheduler().microseconds(500));
    });
    flip.at(Time{});
    bench.record(10);

    const auto sound = bench.record(50);
    int rises = 0;
    for (std::size_t i = 1; i < sound.size(); ++i)
        rises += sound[i - 1].left < 0 && sound[i].left >= 0 ? 1 : 0;
    EXPECT_NEAR(rises, 1000, 1);

    flip.cancel();
    EXPECT_NEAR(bench.record(20).back().left, 0, 1);
}

} // namespace
} // namespace wirewrap::test
