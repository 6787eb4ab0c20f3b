#include "components/glue/switch.hpp"
#include "components/host/sha1.hpp"
#include "machines/config/config_rig.hpp"
#include "machines/roms/missing_roms.hpp"
#include "support/states.hpp"

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ConfigGlue : public ConfigRig {
protected:
    static void place(Machine& machine, u16 address, const Bytes& code) {
        for (const u8 byte : code)
            machine.memory().poke(address++, byte);
    }

    /// The ticks that each of the next steps takes.
    static std::vector<i64> time_steps(Machine& machine, int count) {
        std::vector<i64> ticks;
        while (std::ssize(ticks) < count) {
            const Time start = machine.now();
            machine.step();
            ticks.push_back((machine.now() - start).count);
        }
        return ticks;
    }

    /// As the CPU reads it, which for plain memory is through the page table.
    static u8 cpu_read(Machine& machine, u16 address) {
        Time time = machine.now();
        return machine.memory().read(address, time);
    }

    static u32 pin(Machine& machine, std::string_view part, std::string_view name) {
        Part& found = *machine.board().find(part);
        return find_terminal(found.type().outputs, name)->of(found).value();
    }
};

constexpr const char* glue_slots = R"([parts]
one   = { type = "ram", size = "1K", fill = 1 }
two   = { type = "ram", size = "1K", fill = 2 }
three = { type = "ram", size = "1K", fill = 3 }
[memory]
"0000-3FFF" = [{ to = "one", when = "latch.q1-2 = 1" }, { to = "two", when = ["latch.q2", "!latch.q1"] }]
"2000-2100" = { read = "three", when = "latch.q7", covers = true }
)";

TEST_F(ConfigGlue, PinsChooseWhichMappingAnswers) {
    const auto machine = build(glue_slots);
    for (const auto [latch, low, high] : {std::array{0x00, 0x11, 0x11},
                                          {0x02, 1, 1},
                                          {0x04, 2, 2},
                                          {0x06, 0x11, 0x11},
                                          {0x82, 1, 3},
                                          {0x80, 0x11, 3}}) {
        out(*machine, 0x10, latch);
        EXPECT_EQ(cpu_read(*machine, 0x2101), low) << latch;
        EXPECT_EQ(cpu_read(*machine, 0x2100), high) << latch;
        EXPECT_EQ(machine->memory().peek(0x2100), high) << latch;
    }
}

TEST_F(ConfigGlue, AHiddenMemoryIsNotWrittenAndAStateBringsThePagingBack) {
    const auto machine = build(glue_slots);
    out(*machine, 0x10, 0x02);
    Time time = machine->now();
    machine->memory().write(5, 0x55, time);
    const MachineState paged = machine->save();
    machine->reset();
    EXPECT_EQ(cpu_read(*machine, 5), 0x11);
    machine->load(paged);
    EXPECT_EQ(cpu_read(*machine, 5), 0x55);
}

TEST_F(ConfigGlue, AnEnabledMemoryIsReachedWithoutACall) {
    const auto machine = build(glue_slots);
    out(*machine, 0x10, 0x04);
    const Time before = machine->now();
    Time later = before + Time{100};
    EXPECT_EQ(machine->memory().read(0, later), 2);
    EXPECT_EQ(machine->now(), before); // a routed access would have moved the timeline on
}

TEST_F(ConfigGlue, AWriteGoesToThePortsThatWereEnabledAsItBegan) {
    const auto machine = build(R"([parts]
other = { type = "latch" }
[ports]
"20" = [{ write = "latch", when = "!latch.q7" }, { write = "other", when = "latch.q7" }]
"20/F0" = { write = "other", when = "latch.q6" }
)");
    out(*machine, 0x20, 0xC1);
    EXPECT_EQ(pin(*machine, "other", "q"), 0U);
    out(*machine, 0x20, 0x02);
    EXPECT_EQ(pin(*machine, "other", "q"), 2U);
    EXPECT_EQ(pin(*machine, "latch", "q"), 0xC1U);
}

TEST_F(ConfigGlue, RemovingAPartRemovesTheMappingsThatItEnables) {
    write("slots", std::string("extends = \"base\"\n") + glue_slots);
    const auto machine = factory.build(
        MachineRequest{write("less", "extends = \"slots\"\n[parts]\nlatch = false\n")});
    EXPECT_EQ(machine->info().config->memory.mappings.size(), 2U);
}

TEST_F(ConfigGlue, InputsCanBeTiedAndAnAddOnCanTieThemAgain) {
    const std::string ties = "[wires]\n\"lines.d7\" = 1\n\"lines.d2-4\" = 5\n";
    EXPECT_EQ(in(*build(ties), 0x10), 0x94);
    EXPECT_EQ(in(*build(ties, {write("low", "fits = \"rig\"\n[wires]\n\"lines.d7\" = 0\n")}), 0x10),
              0x14);
}

TEST_F(ConfigGlue, StrobesSeeTheirOwnKindOfCycleAndAnswerNothing) {
    const auto machine = build(R"([parts]
fetches = { type = "strobe" }
reads   = { type = "strobe" }
writes  = { type = "strobe" }
ins     = { type = "strobe" }
count   = { type = "counter" }
[memory]
"0002-0100" = { fetch = "fetches", read = "reads", write = "writes" }
[ports]
"40"     = { read = "ins" }
unmapped = "lines"
[wires]
"fetches.y" = "count.clk"
)");
    place(*machine, 0,
          {0x3E, 0x77, 0x32, 0x80, 0x00, 0xDB, 0x40, 0x3A, 0x80,
           0x00}); // ld, ld (80),a, in, ld a,(80)
    time_steps(*machine, 3);
    EXPECT_EQ(machine->cpu().registers().a, 0x00);
    time_steps(*machine, 1);
    machine->memory().peek(0x90);
    EXPECT_EQ(machine->cpu().registers().a, 0x77);
    EXPECT_EQ(pin(*machine, "count", "q"), 3U);
    EXPECT_EQ(pin(*machine, "fetches", "a"), 7U);
    EXPECT_EQ(pin(*machine, "reads", "a"), 0x80U);
    EXPECT_EQ(pin(*machine, "writes", "d"), 0x77U);
    EXPECT_EQ(pin(*machine, "ins", "a"), 0x7740U);
}

TEST_F(ConfigGlue, AStrobesEdgesPageBeforeOrAfterItsOwnFetch) {
    for (const auto& [input, loaded] : {std::pair{"set", 0x3C}, {"clk", 0x00}}) {
        const auto machine = build(fmt::format(R"([parts]
shadow = {{ type = "ram", size = "1K", fill = 0x3C }}
trap   = {{ type = "strobe" }}
paged  = {{ type = "flip_flop" }}
[memory]
"0000-03FF" = {{ read = "shadow", when = "paged.q" }}
"0000"      = {{ fetch = "trap" }}
[wires]
"trap.y" = "paged.{}"
)",
                                               input));
        place(*machine, 0, {0x00});
        machine->step();
        EXPECT_EQ(pin(*machine, "trap", "d"), static_cast<u32>(loaded));
        EXPECT_EQ(cpu_read(*machine, 1), 0x3C);
    }
}

TEST_F(ConfigGlue, FixedWaitsLengthenEachCycleOfTheirMapping) {
    const auto machine = build(R"([parts]
slow = { type = "ram", size = "1K" }
[memory]
"0000-3FFF" = { to = "ram", fetch_waits = 1 }
"8000-83FF" = { to = "slow", waits = 2 }
[ports]
"10" = { waits = 5 }
)");
    // nop, ld (8000),hl, out (10),a, out (11),a, bit 0,a, jp 8000, and there a nop
    place(*machine, 0,
          {0x00, 0x22, 0x00, 0x80, 0xD3, 0x10, 0xD3, 0x11, 0xCB, 0x47, 0xC3, 0x00, 0x80});
    machine->cpu().registers().hl = 0;
    EXPECT_THAT(time_steps(*machine, 7), ElementsAre(5, 21, 17, 12, 10, 11, 6));
}

TEST_F(ConfigGlue, DevicesGiveTheVectorAndHearTheAcknowledgeAndReti) {
    const auto machine = build(R"([parts]
first   = { type = "input_buffer", idle = 0x20 }
second  = { type = "input_buffer", idle = 0x22 }
asking  = { type = "flip_flop", initial = 1 }
taken   = { type = "strobe" }
returns = { type = "counter" }
[ports]
acknowledge = [{ to = "first", when = "latch.q1" }, { to = "second", when = "latch.q1-2 = 2" }, "taken"]
[wires]
"!asking.q" = "cpu.int"
"asking.d"  = 0
"taken.y"   = "asking.clk"
"cpu.reti"  = "returns.clk"
)");
    for (const auto [latch, vector] : {std::array{0x06, 0x20}, {0x04, 0x22}, {0x00, 0xFF}}) {
        machine->reset();
        out(*machine, 0x10, latch);
        place(*machine, 0x1000 + vector, {low_byte(vector), 0x20});
        place(*machine, 0x2000 + vector, {0xED, 0x4D});
        Z80Registers& r = machine->cpu().registers();
        r.i = 0x10;
        r.sp = 0x3000;
        r.interrupt_mode = 2;
        r.iff1 = true;
        EXPECT_THAT(time_steps(*machine, 1), ElementsAre(19));
        EXPECT_EQ(r.pc, 0x2000 + vector);
        EXPECT_EQ(pin(*machine, "asking", "q"), 0U);
        machine->step();
        EXPECT_EQ(pin(*machine, "returns", "q"), 1U);
    }
}

TEST_F(ConfigGlue, RamInPortSpaceTakesTheAddressLinesThatItIsGiven) {
    const auto machine = build(R"([parts]
small = { type = "ram", size = 24 }
by_b  = { type = "ram", size = 256 }
wide  = { type = "ram", size = "6K" }
[ports]
"10"        = false
"E0-F7"     = { to = "small", covers = true }
"FF"        = { to = "by_b", shift = 8, covers = true }
"2000-37FF" = "wide"
)");
    const auto byte_of = [&](const char* part, u32 offset) {
        return dynamic_cast<BusPort&>(*machine->board().find(part)).peek(offset);
    };
    out(*machine, 0x55E3, 1);
    out(*machine, 0x77FF, 2);
    out(*machine, 0x3701, 3);
    EXPECT_THAT((std::array{byte_of("small", 3), byte_of("by_b", 0x77), byte_of("wide", 0x1701)}),
                ElementsAre(1, 2, 3));
    EXPECT_EQ(in(*machine, 0x01E3), 1);
}

std::string glue_speed_switch(std::string_view clock) {
    return fmt::format("[parts]\ncpu = {{ fast_clock = \"{}\" }}\ntick = {{ type = \"timer\", rate "
                       "= \"9 kHz\" }}\n"
                       "[wires]\n\"latch.q1\" = \"cpu.fast\"\n\"tick.y\" = \"cpu.int\"\n",
                       clock);
}

TEST_F(ConfigGlue, APinChangesTheCpusSpeedExactly) {
    for (const auto& [clock, loops] :
         {std::pair{"8 MHz", 10'000}, {"main * 7 / 5", 7'000}, {"1 MHz", 1'250}}) {
        const auto machine = build(glue_speed_switch(clock));
        place(*machine, 0, {0x23, 0xC3, 0x00, 0x00}); // inc hl and jp: 16 T-states
        for (const bool fast : {false, true, false}) {
            out(*machine, 0x10, fast ? 2 : 0);
            machine->cpu().registers().hl = 0;
            for (const Time end = machine->now() + Time{80'000}; machine->now() < end;)
                machine->run_until(end);
            EXPECT_NEAR(machine->cpu().registers().hl, fast ? loops : 5'000, 1) << clock;
        }
    }
}

TEST_F(ConfigGlue, AtAnySpeedRunningSteppingAndReloadingAgree) {
    for (const char* clock : {"16 MHz", "main * 7 / 5", "main / 3"}) {
        const auto running = build(glue_speed_switch(clock));
        // im 1; then for ever: ei, ld a,r, out (10),a, ex (sp),hl, halt. The handler returns at
        // once.
        place(*running, 0,
              {0x31, 0x00, 0x30, 0xED, 0x56, 0xFB, 0xED, 0x5F, 0xD3, 0x10, 0xE3, 0xFB, 0x76, 0x18,
               0xF6});
        place(*running, 0x38, {0xC9});
        const auto stepping = build(glue_speed_switch(clock));
        stepping->load(running->save());
        for (int frame = 0; frame < 2; ++frame) {
            running->run_frame();
            for (int steps = 0; !stepping->step(); ++steps)
                if (steps % 1000 == 0)
                    stepping->load(stepping->save());
        }
        EXPECT_EQ(state_differences(running->save(), stepping->save()), "") << clock;
    }
}

TEST_F(ConfigGlue, ASocketTakesPartOfALargerImageAndKeepsItInAState) {
    Bytes image(0x1000, 0xAA);
    image[0xC01] = 0x42;
    folder.write("big.rom", image);
    const std::string socket =
        "[memory]\n\"8000-83FF\" = \"rom\"\n[parts.rom]\ntype = \"rom\"\nsize = \"1K\"\n";
    const auto machine = build(socket + "file = \"big.rom\"\noffset = \"3K\"\n");
    EXPECT_EQ(machine->memory().peek(0x8001), 0x42);
    EXPECT_EQ(factory.build(MachineDefinition::of(*machine))->memory().peek(0x8001), 0x42);
    EXPECT_THAT(faults_in(socket + "file = \"big.rom\"\noffset = \"4K\"\n"),
                HasSubstr("starts at offset 4096"));

    const std::string known = over_base(
        socket +
        fmt::format(
            "offset = \"3K\"\nknown = [{{ name = \"Big\", size = \"4K\", sha1 = \"{}\" }}]\n",
            sha1(image)));
    EXPECT_THAT(missing_roms(factory, known), ElementsAre("Big"));
    MachineFactory supplied({folder.path()});
    EXPECT_THAT(missing_roms(supplied, known), ElementsAre());
    EXPECT_EQ(supplied.build(MachineRequest{known})->memory().peek(0x8001), 0x42);
}

TEST_F(ConfigGlue, TheSamsAsicTakesAWindowForEachOfItsMemories) {
    const std::string second = folder.write("second.rom", Bytes(0x8000, 0x76));
    const std::string banks = write("banks", R"(fits = "sam"
[parts]
ram      = { size = "1M" }
half     = { type = "banked_window", memory = "ram", size = "512K" }
which    = { type = "switch" }
asic     = { ram = "half" }
[wires]
"which.q0" = "half.bank0"
)");
    const auto machine =
        factory.build(MachineRequest{"sam", {"sam-rom-switch", banks}, {}, {{"rom2", second}}});
    const auto move = [&](const char* name, const char* position) {
        dynamic_cast<Switch&>(*machine->board().find(name)).move_to(position);
    };
    const MachineState at_first = machine->save();
    const u8 first_byte = cpu_read(*machine, 0);
    move("rom_switch", "second");
    EXPECT_EQ(cpu_read(*machine, 0), 0x76);
    move("which", "on");
    EXPECT_EQ(machine->memory().locate(0x4000).offset, 0x84000U);
    for (u16 address = 0x8000; address < 0x9B00; ++address) // page 0 is the screen
        machine->memory().poke(address, 0xFF);
    for (int frame = 0; frame < 4; ++frame) // until the ASIC heeds its ports
        machine->run_frame();
    machine->board().ports().write(0x0FF8, 0x7F, machine->now(), Time{4});
    machine->run_frame();
    machine->run_frame();
    const Picture shown = machine->picture();
    move("which", "off");
    machine->run_frame();
    EXPECT_NE(machine->picture().pixels, shown.pixels);
    machine->load(at_first);
    EXPECT_EQ(cpu_read(*machine, 0), first_byte);
    EXPECT_EQ(machine->memory().locate(0x4000).offset, 0x4000U);
}

TEST_F(ConfigGlue, EachMisuseIsExplained) {
    const std::pair<std::string, std::string> cases[] = {
        {"[memory]\n\"8000\" = { to = \"ram\", when = \"latch.q\" }",
         "'latch.q' has 8 lines; name one"},
        {"[memory]\n\"8000\" = { to = \"ram\", when = \"latch.q0-1 = 4\" }",
         "a number from 0 to 3"},
        {"[memory]\n\"8000\" = { to = \"ram\", when = \"latch.q0 != 1\" }", "has no '!='"},
        {"[memory]\n\"8000\" = { to = \"ram\", when = \"lines.d0\" }",
         "is an input; name the output"},
        {"[memory]\n\"8000\" = { fetch = \"ram\" }", "only a strobe can be mapped for 'fetch'"},
        {"[ports]\n\"80\" = { fetch = \"ram\" }", "unknown key 'fetch'"},
        {"[memory]\nacknowledge = \"lines\"", "belongs in [ports]"},
        {"[wires]\n\"lines.d0\" = 1", "is tied to a level and also driven (base.toml:"},
        {"[wires]\n\"lines.d1\" = 2", "0 to 1"},
        {"[wires]\n\"lines.d1\" = true", "write 1 to tie a pin high"},
        {"[wires]\n\"latch.q1\" = 1", "only an input can be tied"},
        {"[parts]\ncpu = { fast_clock = \"20 MHz\" }", "1/16 to 4 times"},
        {"[parts]\nw = { type = \"banked_window\", memory = \"latch\", size = 1 }",
         "name a ram, a rom or a banked_window"},
    };
    for (const auto& [text, message] : cases)
        EXPECT_THAT(faults_in(text), HasSubstr(message));
}

} // namespace
} // namespace wirewrap::test
