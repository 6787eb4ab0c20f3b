#include "machines/machine_factory.hpp"
#include "machines/roms/missing_roms.hpp"
#include "support/program.hpp"
#include "support/sound_measures.hpp"

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string machine_probe(const std::string& machine) {
    return build_path("probes/machines/" + machine + ".rom");
}

Outcome run_machine_probe(const std::string& machine, const std::vector<std::string>& commands) {
    return run_headless({"-m", machine, "--rom", "rom=" + machine_probe(machine)}, commands);
}

struct HomeComputer {
    std::string name;
    std::string typed;
    std::string shown; // the key's row and columns
    u16 ticks_at;
    double interrupts_a_second;
    int glyph_line;
    std::string glyph_dots; // of the L that the probe shows first; '#' is like the first dot
};

std::ostream& operator<<(std::ostream& stream, const HomeComputer& computer) {
    return stream << computer.name;
}

class HomeComputerProbe : public testing::TestWithParam<HomeComputer> {};

TEST_P(HomeComputerProbe, TakesKeysAndSurvivesAStateAndARewind) {
    const ScratchFolder folder;
    const std::string last_key = "expect 2 LAST KEY " + GetParam().shown;
    EXPECT_THAT(run_machine_probe(GetParam().name, {"expect 5 LAST KEY", "type " + GetParam().typed,
                                                    last_key, "save-state " + folder / "k.wws",
                                                    "wait 10", "type q", "rewind 12", last_key}),
                Succeeds());
    const Outcome loaded = run_headless({folder / "k.wws"}, {last_key, "type q", "screen"});
    EXPECT_THAT(loaded, Succeeds());
    EXPECT_THAT(loaded.out, Not(HasSubstr(GetParam().shown)));
}

TEST_P(HomeComputerProbe, DrawsItsTextAndInterruptsAtItsRate) {
    MachineFactory factory;
    const auto machine = factory.build(
        {.machine = GetParam().name, .roms = {{"rom", machine_probe(GetParam().name)}}});
    while (machine->seconds() < 2)
        machine->run_frame();
    const int ticks = make_word(machine->memory().peek(GetParam().ticks_at + 1),
                                machine->memory().peek(GetParam().ticks_at));
    EXPECT_NEAR(ticks / machine->seconds(), GetParam().interrupts_a_second,
                GetParam().interrupts_a_second / 80);
    const Picture& picture = machine->picture();
    const u8* pixels = picture.row(picture.screen.y + GetParam().glyph_line) + picture.screen.x;
    std::string dots;
    for (int x = 0; x < 8; ++x)
        dots += pixels[x] == pixels[0] ? '#' : '.';
    EXPECT_EQ(dots, GetParam().glyph_dots);
    // The PHC-25's first cell is inverse, so its ink is the paper of the cells that are blank.
    EXPECT_EQ(pixels[0] == pixels[8 * 31], GetParam().name != "jupiter-ace");
}

INSTANTIATE_TEST_SUITE_P(
    Each, HomeComputerProbe,
    testing::Values(HomeComputer{"phc25", "l", "740", 0xC000, 50.3, 0, "####...."},
                    HomeComputer{"mc1000", "m", "502", 0x100, 367.3, 9, "##.....#"},
                    HomeComputer{"jupiter-ace", "y", "510", 0x3C00, 50.08, 0, "####...."}));

TEST(Rc2014Probe, TalksToItsTerminalAndFollowsItsJumpers) {
    const ScratchFolder folder;
    const Outcome outcome = run_machine_probe(
        "rc2014", {"expect 5 SERIAL", "type HAL", "expect 2 SERIAL IBM",
                   "save-state " + folder / "s.wws", "wait 10", "type HAL", "rewind 10",
                   "set-switch jumpers 1", "wait 2", "screen", "switches"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, HasSubstr("\n    SERIAL IBM#"));
    EXPECT_THAT(outcome.out, HasSubstr("jumpers: 1 (ROM bank"));
    EXPECT_THAT(run_headless({folder / "s.wws"}, {"type 1", "expect 2 IBM2"}), Succeeds());
    EXPECT_THAT(run_machine_probe("rc2014", {"set-switch jumper 1"}),
                FailsWith(2, "did you mean 'jumpers'"));
}

TEST(Rc2014Probe, ASwitchStaysWhereItIsThroughARestart) {
    EXPECT_THAT(run_machine_probe("rc2014", {"set-switch jumpers 1", "restart", "expect 2 #"}),
                Succeeds());
}

TEST(Rc2014Probe, PagesItsMemoryAndKeepsAByteOnItsCard) {
    const ScratchFolder folder;
    const std::string card = folder / "card.hdf";
    EXPECT_THAT(run_machine_probe("rc2014-512k",
                                  {"new hdd1 " + card, "expect 5 PAGED P", "type z", "wait 5"}),
                Succeeds());
    EXPECT_THAT(run_machine_probe("rc2014-512k", {"insert hdd1 " + card, "expect 5 PAGED Pz"}),
                Succeeds());
}

TEST(OtherMachines, SayWhichRomTheyNeedAndAreListedApart) {
    const std::string listing = run({"machines"}).out;
    const std::size_t heading = listing.find("Machines that lack a ROM");
    ASSERT_NE(heading, std::string::npos);
    EXPECT_LT(listing.find("vz300"), heading);
    for (const auto& [machine, file] : {std::pair{"phc25", "phc25rom.bin"},
                                        {"mc1000", "mc1000.rom"},
                                        {"jupiter-ace", "ace.rom"},
                                        {"rc2014", "R0000009.BIN"},
                                        {"rc2014-512k", "RC_1.512k.rom"}}) {
        EXPECT_THAT(run_headless({"-m", machine}, {}), FailsWith(2, file));
        EXPECT_GT(listing.find(machine), heading);
        EXPECT_NE(listing.find(file), std::string::npos);
    }
}

TEST(OtherMachines, DoNotTakeAHardDiskFromTheSam) {
    const ScratchFolder folder;
    ASSERT_THAT(run_machine_probe("rc2014-512k", {"new hdd1 " + folder / "card.hdf"}), Succeeds());
    EXPECT_THAT(run_headless({folder / "card.hdf"}, {}).log, HasSubstr("using sam"));
}

TEST(OtherMachines, TheVzsAyBoardPlaysItsNote) {
    MachineFactory factory;
    const auto machine = factory.build(MachineRequest{"vz300", {"vz-ay"}});
    for (const auto [address, value] : {std::array{0, 252}, {7, 0x3E}, {8, 15}}) {
        machine->board().ports().write(0x81, address, machine->now(), Time{4});
        machine->board().ports().write(0x80, value, machine->now(), Time{4});
    }
    Recording sound;
    for (int frame = 0; frame < 20; ++frame) {
        machine->run_frame();
        if (frame >= 10)
            sound.insert(sound.end(), machine->sound().begin(), machine->sound().end());
    }
    EXPECT_NEAR(pitch_of(sound), 439.8, 0.5);
}

/// One machine on its real firmware: it starts, is given a program, and shows its answer.
struct RealFirmware {
    std::string machine;
    std::vector<std::string> start;
    std::string program;
    std::string run;
    std::string save; // these two are empty if it has no tape
    std::string load;
};

std::ostream& operator<<(std::ostream& stream, const RealFirmware& firmware) {
    return stream << firmware.machine;
}

bool lacks_real_rom(const std::string& machine) {
    if (!original_roms())
        return true;
    MachineFactory factory({*original_roms()});
    return !missing_roms(factory, machine).empty();
}

Outcome run_real_firmware(const std::string& machine, std::vector<std::string> start,
                          const std::vector<std::string>& commands) {
    start.insert(start.end(), commands.begin(), commands.end());
    return run_headless(on_original_roms({"-m", machine}), start);
}

class OnRealFirmware : public testing::TestWithParam<RealFirmware> {};

TEST_P(OnRealFirmware, RunsAProgramAfterARewindAStateAndATape) {
    const auto& [machine, start, program, run_it, save, load] = GetParam();
    if (lacks_real_rom(machine))
        GTEST_SKIP() << "WIREWRAP_ROMS has no ROM for " << machine;
    const ScratchFolder folder;
    const std::string answer = "expect 100 1764";
    EXPECT_THAT(run_real_firmware(machine, start,
                                  {program, "wait 20", "save-state " + folder / "p.wws", "wait 50",
                                   "type xyz", "rewind 45", run_it, answer}),
                Succeeds());
    EXPECT_THAT(run_real_firmware(machine, {"load-state " + folder / "p.wws"}, {run_it, answer}),
                Succeeds());
    if (save.empty())
        return;
    EXPECT_THAT(run_real_firmware(machine, start,
                                  {program, "new tape " + folder / "t.wav", save, "wait 600"}),
                Succeeds());
    EXPECT_THAT(
        run_real_firmware(machine, start,
                          {"insert tape " + folder / "t.wav", load, "wait 600", run_it, answer}),
        Succeeds());
}

INSTANTIATE_TEST_SUITE_P(Each, OnRealFirmware,
                         testing::Values(RealFirmware{"phc25",
                                                      {"wait 50", "type 1", "wait 50"},
                                                      "type 10 print 42*42\\n",
                                                      "type run\\n",
                                                      "type csave \"a\"\\n",
                                                      "type cload\\n"},
                                         RealFirmware{"mc1000",
                                                      {"wait 200"},
                                                      "type 10 PRINT 42*42\\n",
                                                      "type RUN\\n",
                                                      "type SAVE A\\n",
                                                      "type LOAD A\\n"},
                                         RealFirmware{"jupiter-ace",
                                                      {"wait 50"},
                                                      "type : sq dup * ;\\n",
                                                      "type 42 sq .\\n",
                                                      "type save a\\n",
                                                      "type load a\\n"},
                                         RealFirmware{"rc2014",
                                                      {"wait 25", "type \\n", "wait 50"},
                                                      "type 10 PRINT 42*42\\n",
                                                      "type RUN\\n"},
                                         RealFirmware{"rc2014-512k",
                                                      {"expect 2000 ===>", "type C",
                                                       "expect 500 B>", "type MBASIC\\n",
                                                       "expect 500 Ok"},
                                                      "type 10 PRINT 42*42\\n",
                                                      "type RUN\\n"}));

TEST(RomWbw, KeepsAFileOnItsCard) {
    if (lacks_real_rom("rc2014-512k"))
        GTEST_SKIP() << "WIREWRAP_ROMS has no RomWBW";
    const ScratchFolder folder;
    const std::string card = folder / "card.hdf";
    EXPECT_THAT(run_real_firmware("rc2014-512k", {"new hdd1 " + card},
                                  {"expect 500 ===>", "type C", "expect 500 B>",
                                   "type CLRDIR C:\\n", "expect 200 Type Y", "type Y", "wait 300",
                                   "type PIP C:KEPT.COM=STAT.COM\\n", "wait 200"}),
                Succeeds());
    EXPECT_THAT(run_real_firmware("rc2014-512k", {"insert hdd1 " + card},
                                  {"expect 500 ===>", "type C", "expect 500 B>",
                                   "type C:KEPT C:*.*\\n", "expect 200 C:KEPT.COM"}),
                Succeeds());
}

} // namespace
} // namespace wirewrap::test
