// Breakpoints that rely on traps, against the same ones judged a step at a time.

#include "machines/debug/debugger.hpp"
#include "machines/machine_factory.hpp"

#include <gmock/gmock.h>
#include <random>
#include <set>

namespace wirewrap {
namespace {

using StopRecord = std::tuple<i64, int, u16, u16>;

/// Random bytes as a program: they page, loop, halt and take interrupts.
std::unique_ptr<Machine> machine_running_noise(const std::string& name, unsigned seed) {
    auto machine = MachineFactory().build({.machine = name, .firmware = Firmware::builtin});
    for (int frame = 0; frame < 4; ++frame)
        machine->run_frame();
    std::mt19937 random(seed);
    for (Memory* memory : machine->board().all<Memory>())
        for (u8& byte : memory->bytes())
            byte = low_byte(random());
    // These point at the bytes that are watched by their place in the RAM. INT is near.
    machine->cpu().registers() = {
        .bc = 0x90C0, .de = 0x9140, .hl = 0x90D0, .sp = 0x9190, .pc = 0x9000, .iff1 = true};
    return machine;
}

std::pair<std::vector<StopRecord>, MachineState> stops_in_noise(const std::string& name,
                                                                unsigned seed, bool single_steps) {
    const auto machine = machine_running_noise(name, seed);
    Debugger debugger;
    debugger.attach(*machine);
    std::mt19937 random(seed);
    const u32 start_in_ram = machine->memory().locate(machine->cpu().registers().pc).offset;
    for (const Trigger trigger :
         {Trigger::execute, Trigger::read, Trigger::write, Trigger::access}) {
        const auto add = [&](const char* memory, u32 first, u32 length) {
            debugger.add_breakpoint(trigger, fmt::format("{}{}..{}", memory, first, first + length),
                                    random() % 2 == 0 ? "a & 1" : "");
        };
        add("", random() % 0xF000, 700);
        add("ram:", start_in_ram + 8 + 0x80 * static_cast<u32>(trigger), 0x80);
    }
    debugger.add_breakpoint(Trigger::out, "0..63");
    debugger.add_breakpoint(Trigger::interrupt, "");
    if (single_steps)
        debugger.start_profile();
    std::vector<StopRecord> stops;
    while (machine->frames() < 6 && stops.size() < 300) {
        debugger.resume();
        machine->run_frame();
        if (const std::optional<Stop> stop = debugger.take_stop())
            stops.emplace_back(machine->now().count, stop->hit.breakpoint, stop->hit.address,
                               machine->cpu().registers().pc);
    }
    return {stops, machine->save()};
}

TEST(Traps, StopTheMachineJustWhereSingleStepsDo) {
    std::set<int> breakpoints_met;
    for (const char* name : {"sam", "vz300"}) {
        for (unsigned seed = 0; seed < 12; ++seed) {
            const auto trapped = stops_in_noise(name, seed, false);
            const auto stepped = stops_in_noise(name, seed, true);
            ASSERT_EQ(trapped.first, stepped.first) << name << ' ' << seed;
            ASSERT_TRUE(trapped.second == stepped.second) << name << ' ' << seed;
            for (const StopRecord& stop : trapped.first)
                breakpoints_met.insert(std::get<1>(stop));
        }
    }
    EXPECT_THAT(breakpoints_met, testing::ElementsAre(1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
}

/// Counts the runs of the CPU that another supervisor would see.
class RunCounter : public Supervisor {
public:
    explicit RunCounter(Supervisor& inner) : inner_(inner) {}

    bool before_step() override { return inner_.before_step(); }
    void after_step(Z80::Step step) override {
        ++runs;
        inner_.after_step(step);
    }
    bool relies_on_traps() const override { return inner_.relies_on_traps(); }

    int runs = 0;

private:
    Supervisor& inner_;
};

TEST(Traps, BesideABusyLoopDoNotBreakUpItsRuns) {
    const auto machine =
        MachineFactory().build({.machine = "vz300", .firmware = Firmware::builtin});
    u16 address = 0x9000;
    for (const u8 byte : {0xF3, 0x21, 0x10, 0x90, 0x34, 0x18, 0xFD}) // inc (0x9010), for ever
        machine->memory().poke(address++, byte);
    machine->cpu().registers().pc = 0x9000;
    Debugger debugger;
    debugger.attach(*machine);
    debugger.add_breakpoint(Trigger::execute, "0x9007");
    debugger.add_breakpoint(Trigger::access, "0x9011");
    debugger.add_breakpoint(Trigger::read, "0x9000..0x9007");
    debugger.record_activity(true);
    RunCounter counter(*machine->supervisor());
    machine->supervise(&counter);
    EXPECT_TRUE(machine->run_frame());
    EXPECT_LT(counter.runs, 400) << "of some 6,000 instructions";
}

} // namespace
} // namespace wirewrap
