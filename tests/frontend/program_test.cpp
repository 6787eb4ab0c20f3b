#include "support/program.hpp"

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

const std::vector<std::string> builtin_vz300 = {"-m", "vz300", "--firmware", "builtin"};

TEST(CommandLine, HelpAndVersionGoToStandardOutput) {
    EXPECT_THAT(run({"--help"}).out, HasSubstr("-m, --machine NAME|FILE.toml"));
    EXPECT_THAT(run({"--version"}).out, StartsWith("wirewrap 1."));
    EXPECT_THAT(run({"commands"}).out, HasSubstr("expect N TEXT"));
}

TEST(CommandLine, BadUsageHasStatusTwoAndNamesTheCause) {
    const std::pair<std::vector<std::string>, std::string> cases[] = {
        {{"--head"}, "--head"},
        {{"--firmware", "best"}, "auto, original or builtin"},
        {{"--rom", "basic.rom"}, "PART=FILE"},
        {{"--rom", "rom=absent.rom"}, "absent.rom"},
        {{"--rom-dir", "absent"}, "absent: there is no such folder"},
        {{"--script", "absent.txt"}, "absent.txt"},
        {{"-m", "vz30"}, "did you mean"},
        {{"-m", "vz300", "--firmware", "original"}, "--rom-dir"},
        {{"absent.vz"}, "absent.vz"}};
    for (const auto& [arguments, cause] : cases)
        EXPECT_THAT(run_headless(arguments, {}), FailsWith(2, cause));
}

TEST(Commands, ASlipIsRefusedWithStatusTwo) {
    const std::pair<std::string, std::string> cases[] = {
        {"wiat 1", "did you mean 'wait'?"},    {"wait", "N is missing; usage: wait N"},
        {"wait 1 2", "one argument too many"}, {"wait ten", "decimal or 0x hex"},
        {"peek 0x10000 1", "from 0 to 65535"}, {"poke 0x8000 256", "from 0 to 255"},
        {"press HYPER", "no key 'HYPER'"},     {"type é", "cannot type 'é'"},
        {"switch spectrum", "spectrum"},       {"screenshot /absent/a.png", "/absent/a.png"}};
    for (const auto& [command, cause] : cases)
        EXPECT_THAT(run_headless(builtin_vz300, {command}), FailsWith(2, cause));
}

TEST(Commands, PokeAndPeekUseTheCpusAddressSpace) {
    EXPECT_EQ(run_headless(builtin_vz300, {"poke 0xB7FE 1 0xab 3", "peek 47102 3"}).out,
              "01 AB FF\n");
}

TEST(Commands, StatusCountsFramesAndCycles) {
    const Outcome outcome =
        run_headless({"-m", "sam", "--firmware", "builtin"}, {"wait 10", "status"});
    EXPECT_THAT(outcome.out, StartsWith(R"({"machine": "sam", "frames": 10, "cycles": 1198)"));
    EXPECT_EQ(std::ranges::count(outcome.out, '\n'), 1);
}

TEST(Commands, ExpectFailsWithStatusOneAndStopsTheScript) {
    const Outcome outcome = run_headless(builtin_vz300, {"expect 5 NOWHERE", "status"});
    EXPECT_THAT(outcome, FailsWith(1, "'NOWHERE' did not appear within 5 frames"));
    EXPECT_EQ(outcome.out, "");
}

TEST(Commands, ScreenPrintsALineForEachRow) {
    const Outcome outcome =
        run_headless(builtin_vz300, {"poke 0x7020 0x08 0x49 0x20 0x8F", "screen"});
    EXPECT_THAT(outcome.out, HasSubstr("\nHI █@"));
    EXPECT_EQ(std::ranges::count(outcome.out, '\n'), 16);
}

TEST(Commands, SwitchingBackFindsTheMachineAsItWasLeft) {
    const Outcome outcome =
        run_headless(builtin_vz300, {"poke 0x8000 7", "switch vz200", "peek 0x8000 1",
                                     "switch vz300", "peek 0x8000 1"});
    EXPECT_EQ(outcome.out, "00\n07\n");
}

TEST(Commands, ResetAndNmiReachTheCpu) {
    const ScratchFolder scratch;
    Bytes rom(0x100);
    // At 0 and at 66: LD HL,nn; INC (HL); HALT.
    std::ranges::copy(Bytes{0x21, 0x00, 0x80, 0x34, 0x76}, rom.begin());
    std::ranges::copy(Bytes{0x21, 0x01, 0x80, 0x34, 0x76}, rom.begin() + 0x66);
    const Outcome outcome =
        run_headless({"-m", "vz300", "--rom", "rom=" + scratch.write("count.rom", rom)},
                     {"wait 1", "reset", "wait 1", "nmi", "wait 1", "peek 0x8000 2"});
    EXPECT_EQ(outcome.out, "02 01\n");
}

TEST(Scripts, RunInOrderWithDoAndNameTheirLineInErrors) {
    const ScratchFolder scratch;
    const std::string script =
        scratch.write("windows.txt", "\xEF\xBB\xBF# comment\r\n\r\n  peek 0x8000 1\r\npoke\r\n");
    const Outcome outcome = run({"--headless", "--do", "poke 0x8000 9", "--script", script});
    EXPECT_EQ(outcome.out, "09\n");
    EXPECT_THAT(outcome, FailsWith(2, "windows.txt:4: ADDR is missing"));
}

TEST(Scripts, QuitEndsTheRunWithSuccess) {
    const Outcome outcome = run_headless(builtin_vz300, {"quit", "status"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_EQ(outcome.out, "");
}

TEST(OriginalRoms, EachVzAnswers) {
    SKIP_WITHOUT_ROMS();
    for (const char* machine : {"vz200", "vz300"})
        EXPECT_THAT(run_headless(on_original_roms({"-m", machine}),
                                 {"expect 200 READY", "type PRINT 6*7\\n", "expect 50  42"}),
                    Succeeds());
}

TEST(OriginalRoms, TheSamAnswersAndEveryCharacterCanBeTypedAndRead) {
    SKIP_WITHOUT_ROMS();
    const std::string symbols = R"(!@#$%&'()~/*_©<>[]{}^£?|-+=;:,. aZ)";
    for (const char* mode : {"1", "3", "4"})
        EXPECT_THAT(
            run_headless(on_original_roms({"-m", "sam"}),
                         {"expect 400 MILES GORDON", "press SPACE", "wait 20",
                          std::string("type MODE ") + mode + ": PRINT 6*7\\n", "expect 50 42",
                          "type REM " + symbols.substr(0, 20), "expect 5 " + symbols.substr(0, 20),
                          "type \\nREM " + symbols.substr(20), "expect 5 " + symbols.substr(20)}),
            Succeeds());
}

} // namespace
} // namespace wirewrap::test
