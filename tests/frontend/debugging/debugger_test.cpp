// Scripts that work on probes/debugger/subject.asm, each on both a SAM and a VZ.

#include "components/host/files.hpp"
#include "frontend/debugging/completion.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "support/program.hpp"

#include <sstream>

namespace wirewrap {
namespace {

using test::FailsWith;
using test::Outcome;
using test::Succeeds;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using DebugScript = std::vector<std::string>;

std::string subject_rom() {
    return test::build_path("probes/debugger/subject.rom");
}

Outcome debug_subject(const std::string& machine, const DebugScript& script) {
    return test::run_headless(
        {"-m", machine, "--rom", "rom=" + subject_rom(), "--symbols", subject_rom() + ".sym"},
        script);
}

class DebuggerScript : public testing::TestWithParam<std::string> {
protected:
    static Outcome run(const DebugScript& script) { return debug_subject(GetParam(), script); }

    /// What a script that must succeed prints.
    static std::string output(const DebugScript& script) {
        const Outcome outcome = run(script);
        EXPECT_THAT(outcome, Succeeds());
        return outcome.out;
    }

    std::string save(const char* name) const { return "save-state " + folder / name; }
    bool same_states(const char* one, const char* other) const {
        return read_file(folder / one) == read_file(folder / other);
    }

    test::ScratchFolder folder;
};

INSTANTIATE_TEST_SUITE_P(, DebuggerScript, testing::Values("sam", "vz300"),
                         [](const auto& info) { return info.param; });

TEST_P(DebuggerScript, AssertFailsWhenItShould) {
    EXPECT_THAT(run({"assert pc == 0", "assert pc == 1"}), FailsWith(1, "'pc == 1' is false"));
}

TEST_P(DebuggerScript, BreaksOnExecution) {
    const std::string out =
        output({"break after_write", "wait 100", "assert pc == after_write",
                "assert peek(counter) == 1", "continue", "assert peek(counter) == 2", "breakpoints",
                "disable-break 1", "wait 3", "assert peek(counter) > 3", "enable-break all",
                "continue 3", "delete-break 1", "wait 2", "assert pc != after_write"});
    EXPECT_THAT(out, ContainsRegex(
                         "Breakpoint 1 at 0x01..@rom[.0]* \\(after_write\\): ld a,\\(counter\\)"));
    EXPECT_THAT(out, HasSubstr("hits: 2"));
}

TEST_P(DebuggerScript, BreaksOnlyWhenTheConditionHolds) {
    EXPECT_THAT(
        run({"break after_read if a == 5 && peek(ticks) == 4", "continue", "assert a == 5"}),
        Succeeds());
    EXPECT_THAT(run({"break loop if hl == 0x1234", "continue 5"}), FailsWith(1, "within 5 frames"));
}

TEST_P(DebuggerScript, BreaksOnMemoryAccess) {
    EXPECT_THAT(
        output({"break-on write counter if value == 3", "continue", "assert pc == after_write"}),
        HasSubstr("wrote 0x03 to 0x9000"));
    EXPECT_THAT(
        run({"run-to after_write", "break-on read counter", "continue", "assert pc == after_read"}),
        Succeeds());
    EXPECT_THAT(run({"break-on access buffer+2..buffer+3", "continue", "assert bc == 13",
                     "continue", "assert bc == 12"}),
                Succeeds());
    // Running the code at `main` is not reading it, but copying it is.
    EXPECT_THAT(run({"break-on read main..main+1", "continue", "assert pc == copy"}), Succeeds());
}

TEST_P(DebuggerScript, BreaksOnPorts) {
    EXPECT_THAT(output({"break-on out 0xFE if value == 2", "continue", "assert pc == after_out"}),
                HasSubstr("wrote 0x02 to port 0x02FE"));
    EXPECT_THAT(
        run({"break-on in 0x03FE", "continue", "assert pc == after_in && peek(counter) == 3"}),
        Succeeds());
    EXPECT_THAT(run({"break-on port 0xFE", "continue", "assert pc == after_out", "continue",
                     "assert pc == after_in"}),
                Succeeds());
}

TEST_P(DebuggerScript, BreaksOnInterruptsAndLines) {
    EXPECT_THAT(run({"break-on interrupt", "break-on nmi", "continue", "assert pc == handler",
                     "assert dpeek(sp) == woken", "nmi", "continue", "assert pc == nmi_handler"}),
                Succeeds());
    EXPECT_THAT(output({"break-on line 100", "continue", "assert line == 100 && line_cycle < 32",
                        "continue", "assert line == 100 && frames == 1", "beam"}),
                HasSubstr("frame 1, line 100"));
}

TEST_P(DebuggerScript, StepsIntoOverAndOut) {
    EXPECT_THAT(run({"run-to loop",
                     "step",
                     "assert pc == outer",
                     "step",
                     "step-out",
                     "assert pc == after_call",
                     "step-over",
                     "assert pc == after_restart",
                     "step 2",
                     "assert pc == after_write",
                     "run-to copy",
                     "step",
                     "assert pc == copy",
                     "step-over",
                     "assert pc == after_copy",
                     "run-to sleep",
                     "step-over",
                     "assert pc == woken && peek(ticks) == 1",
                     "step-over",
                     "step-over",
                     "assert pc == after_call"}),
                Succeeds());
    EXPECT_THAT(run({"run-to loop", "break inner", "step-over", "assert pc == inner"}), Succeeds());
    EXPECT_THAT(run({"run-to prefixed", "nmi", "step-over", "assert pc == after_write"}),
                Succeeds());
}

TEST_P(DebuggerScript, SteppingBackAndForwardGivesTheSameState) {
    // The 20,000 steps cross a frame's end, a key's release and a poke.
    output({"wait 12",
            "press A 1",
            save("0"),
            "poke 0xB000 7",
            "step 1000",
            save("1"),
            "step 20000",
            "poke 0xB000 8",
            "step 5",
            save("2"),
            "step-back",
            "step",
            save("3"),
            "step-back 20005",
            save("4"),
            "step-back 1003",
            "assert peek(0xB000) != 7",
            "step 1003",
            save("5"),
            "step 20005",
            save("6")});
    EXPECT_FALSE(same_states("1", "2"));
    EXPECT_TRUE(same_states("2", "3"));
    EXPECT_TRUE(same_states("1", "4"));
    EXPECT_TRUE(same_states("1", "5"));
    EXPECT_TRUE(same_states("2", "6"));
}

TEST_P(DebuggerScript, AnEditInThePastStartsANewFuture) {
    EXPECT_THAT(run({"run-to after_out", "step-back 2", "assert pc == after_write",
                     "poke 0x9000 77", "step 2", "assert a == 77", "step-back", "assert a == 77"}),
                Succeeds());
    EXPECT_THAT(output({"step 2", "step-back 5", "assert cycles == 0"}),
                HasSubstr("Start of history"));
}

TEST_P(DebuggerScript, RunsBackToThePreviousBreakpoint) {
    EXPECT_THAT(output({"wait 40", "break-on write counter if value == 3 || value == 20",
                        "run-back", "assert pc == after_write && peek(counter) == 20", "run-back",
                        "assert peek(counter) == 3", "break inner", "run-back",
                        "assert pc == inner && peek(counter) == 2", "delete-break 2", "continue",
                        "continue", "assert peek(counter) == 20", "run-back", "run-back",
                        "assert cycles == 0"}),
                HasSubstr("Start of history"));
}

TEST_P(DebuggerScript, NeverChangesTheTiming) {
    output({"wait 6", save("plain")});
    output({"break loop if 0", "break-on access 0..0xFFFF if 0", "break-on port 0..255 if 0",
            "break-on line 0..400 if 0", "profile start", "trace " + folder / "trace", "wait 3",
            "part-state", "paging", "beam", "dump 0..0xFFFF", "print in(0xFE)", "wait 3",
            save("watched")});
    EXPECT_TRUE(same_states("plain", "watched"));
}

TEST_P(DebuggerScript, TracesEachInstruction) {
    output({"run-to loop", "trace " + folder / "trace", "step 3", "trace stop", "step"});
    const std::string trace = read_text_file(folder / "trace");
    EXPECT_EQ(std::ranges::count(trace, '\n'), 3);
    EXPECT_THAT(trace, ContainsRegex("call outer +AF=.* SP=A000 ; loop\n.*push bc.*\n.*pop bc"));
    EXPECT_THAT(run({"trace " + folder / "no/such"}), FailsWith(2, "cannot write the trace"));
}

TEST_P(DebuggerScript, TracesAndReportsTheLastOfARunOfPrefixes) {
    output({"run-to loop", "poke 0x9200 0xDD 0xDD 0xFD 0x21 1 2", "set-register pc 0x9200",
            "trace " + folder / "trace", "step", "trace stop", "assert iy == 0x201"});
    EXPECT_THAT(read_text_file(folder / "trace"),
                ContainsRegex("9200  DD .*\n.*9201  DD .*\n.*9202  FD 21 01 02  ld iy,0x0201"));
}

TEST_P(DebuggerScript, StepsOverAndOutOfHelpersThatChangeTheStack) {
    // 9200: call 9210; halt. 9210: call 9220; call 9230; nop; ret. The first helper leaves a word
    // on the stack, and the second takes it off.
    EXPECT_THAT(
        run({"run-to loop", "poke 0x9200 0xCD 0x10 0x92 0x76",
             "poke 0x9210 0xCD 0x20 0x92 0xCD 0x30 0x92 0 0xC9", "poke 0x9220 0xE1 0xC5 0xE9",
             "poke 0x9230 0xE1 0xC1 0xE5 0xC9", "set-register pc 0x9200", "step", "step-over",
             "assert pc == 0x9213", "step-out", "assert pc == 0x9203"}),
        Succeeds());
}

TEST_P(DebuggerScript, TheCallStackPassesOverDataAndSeesThroughAnInterrupt) {
    // The word that `outer` pushes points just after an RST, which does not lead there.
    const std::string out = output({"run-to loop", "set-register bc after_call+1",
                                    "run-to in_outer", "backtrace", "nmi", "step", "backtrace"});
    EXPECT_THAT(out, ContainsRegex("0: [^\n]*in_outer.\n1: [^\n]*loop.: call outer\nStopped"));
    EXPECT_THAT(out, ContainsRegex("0: [^\n]*nmi_handler.\n1: [^\n]*loop.: call outer\n$"));
}

TEST_P(DebuggerScript, EveryNumberIsAnExpression) {
    EXPECT_EQ(output({"wait %11+1", "assert frames == 4", "poke buffer+1 'A' $42 0FFh frames*2",
                      "peek &9101 1K/256"}),
              "41 42 FF 08\n");
    EXPECT_THAT(run({"wait 1.5"}), FailsWith(2, "1.5 is not a whole number"));
    EXPECT_THAT(run({"poke buffer buffer"}), FailsWith(2, "BYTE must be from 0 to 255"));
    EXPECT_THAT(run({"wait 99999999999999999999"}), FailsWith(2, "N must be from 0"));
}

TEST_P(DebuggerScript, SearchesAndChangesAnyMemory) {
    EXPECT_EQ(output({"wait 4", "poke buffer 'H' 'i' 0x34 0x12", "poke ram:0x3000 'H' 'i'",
                      "find 0x9000..0x9FFF \"Hi\" 0x1234", "find ram:0x2000 'H' 105",
                      "peek ram:0x3000 2"}),
              "0x9100\nram:0x3000\n48 69\n");
    EXPECT_THAT(run({"find 0 \"absent\""}), FailsWith(1, "is nowhere in 0x0000..0xFFFF"));
    EXPECT_THAT(run({"find 0 \"open"}), FailsWith(2, "closing"));
}

TEST_P(DebuggerScript, TimesAndProfiles) {
    // The delay runs from ROM, which has no wait states: 999 rounds of 26 T-states and one of 21.
    const std::string out =
        output({"run-to delay", "stopwatch reset", "profile start", "run-to after_delay",
                "stopwatch", "profile stop", "wait 1", "profile"});
    EXPECT_THAT(out, HasSubstr("\n25995 T-states"));
    EXPECT_THAT(out, ContainsRegex("100.0% +25995 +4000  rom[.0]* +delay\n$"));
    EXPECT_THAT(output({"profile start", "wait 3", "profile 1"}), HasSubstr("(halted)"));
}

TEST_P(DebuggerScript, ShowsTheMachine) {
    const std::string out =
        output({"run-to in_outer", "set-register bc' 0x1234", "set-register cf 0", "registers",
                "stack 2", "disassemble loop 2", "poke 0x9100 72 105", "dump buffer 2", "paging",
                "part-state cpu", "print counter + 1"});
    for (const char* text : {"SP=9FFC", "BC'=1234", "SZ5H3PN.", "  after_call\n", "loop:\n010B  CD",
                             "call outer", "9100  48 69  ", " Hi\n", "0000-3FFF  rom", "read only",
                             "pin int = ", "bc_alt = 0x1234", "36865 (0x9001)"})
        EXPECT_THAT(out, HasSubstr(text));
}

TEST_P(DebuggerScript, NamedBreakpointsFollowTheirSymbols) {
    const std::string first = folder.write("first.map", "010B=target\n");
    EXPECT_THAT(output({"symbols clear", "symbols " + first, "break target", "break pc+0x38",
                        "symbols clear", "breakpoints",
                        "symbols " + folder.write("second.map", "010E=target\n"), "continue",
                        "assert pc == 0x10E", "continue", "assert pc == 0x38"}),
                HasSubstr("1: execute target; hits: 0; asleep"));
}

TEST_P(DebuggerScript, BreakpointsOutliveLoadingAState) {
    EXPECT_THAT(run({save("start"), "break-on write counter@here if value == 2", "continue",
                     "load-state " + folder / "start", "continue", "assert peek(counter) == 2"}),
                Succeeds());
}

TEST_P(DebuggerScript, SaysWhatIsWrong) {
    const std::pair<const char*, const char*> cases[] = {
        {"break lopo", "did you mean 'loop'"},     {"break", "PLACE is missing"},
        {"break 0x10000", "must be from 0"},       {"break 5..4", "ends before"},
        {"break 0@ram.99", "no bank 'ram.99'"},    {"break chip:0", "the memories are"},
        {"break loop if", "CONDITION is missing"}, {"break-on wirte 0", "did you mean 'write'"},
        {"break-on nmi 5", "has no place"},        {"delete-break 1", "no breakpoint 1"},
        {"set-register a 256", "0 to 0xFF"},       {"part-state cup", "no part 'cup'"},
    };
    for (const auto& [command, message] : cases)
        EXPECT_THAT(run({command}), FailsWith(2, message));
}

TEST(DebuggerBanks, OneAddressInTwoSamPagesIsTwoPlaces) {
    // At 4000: for pages 2 and 3, out (HMPR),a; ld (8000),a with a RET in A; call 8000.
    const DebugScript program = {
        "wait 3", // until the ASIC is awake
        "run-to loop", "poke 0x4000 0x31 0 0x70 0x3E 2 0xCD 0x10 0x40 0x3E 3 0xCD 0x10 0x40 0x76",
        "poke 0x4010 0xD3 0xFB 0x3E 0xC9 0x32 0 0x80 0xC3 0 0x80", "set-register pc 0x4000"};
    const auto after = [&](const DebugScript& more) {
        DebugScript script = program;
        script.insert(script.end(), more.begin(), more.end());
        return debug_subject("sam", script);
    };
    EXPECT_THAT(after({"break 0x8000", "continue", "assert page(pc) == 2"}), Succeeds());
    EXPECT_THAT(after({"break 0x8000@3", "continue", "paging"}).out, HasSubstr("8000-BFFF  ram.3"));
    EXPECT_THAT(after({"break-on write ram:0xC000", "continue", "assert page(0x8000) == 3",
                       "dump 0x8000@ram.2 1"})
                    .out,
                HasSubstr("8000  C9"));
    EXPECT_THAT(after({"break 0x8000@4", "continue 2"}), FailsWith(1, "nothing stopped"));
}

TEST(DebuggerBanks, OneAddressInTwoVzBanksIsTwoPlaces) {
    // For banks 2 and 3 of the 64K module: out (7F),a; ld (C000),a.
    const Outcome outcome =
        test::run_headless({"-m", "vz300", "--with", "vz-64k", "--rom", "rom=" + subject_rom()},
                           {"poke 0x9000 0x3E 2 0xD3 0x7F 0x32 0 0xC0 0x3C 0x18 0xF8",
                            "set-register pc 0x9000", "step 6", "break-on write 0xC000@here",
                            "set-register pc 0x9000", "continue 1", "assert a == 3"});
    EXPECT_THAT(outcome, Succeeds());
}

TEST(DebuggerManual, TheWalkThroughGoesWhereItSays) {
    DebugScript script;
    std::vector<std::string> stops; // less their addresses, which move when the sample changes
    std::istringstream page(read_text_file(test::source_path("docs/debugger.md")));
    for (std::string line; std::getline(page, line);) {
        if (line.starts_with("> "))
            script.push_back(line.substr(2));
        else if (const std::size_t bank = line.find("@ram ("); bank != line.npos)
            stops.push_back(line.substr(bank));
    }
    const Outcome outcome =
        test::run_headless({"--watch", test::build_path("samples/livewire.vz")}, script);
    EXPECT_THAT(outcome, Succeeds());
    ASSERT_FALSE(stops.empty());
    for (const std::string& stop : stops)
        EXPECT_THAT(outcome.out, HasSubstr(stop));
}

class DebuggedSession : public testing::Test {
protected:
    DebuggedSession() { session.start({.machine = "vz300", .roms = {{"rom", subject_rom()}}}); }

    std::ostringstream out;
    Session session{{.headless = true}, out};
};

TEST_F(DebuggedSession, HoldsTheMachineOnlyWhileItMust) {
    for (const char* line : {"break-on read 0x9000", "continue", "delete-break all", "step",
                             "profile start", "profile stop", "registers"})
        session.execute(line);
    EXPECT_EQ(session.machine().supervisor(), nullptr);
    EXPECT_EQ(session.instance().history, nullptr);
}

TEST_F(DebuggedSession, CompletesCommandsAndTheirArguments) {
    session.execute("symbols " + subject_rom() + ".sym");
    const auto words = [&](const std::string& line) { return complete_line(session, line).words; };
    EXPECT_THAT(words("step-o"), ElementsAre("step-out", "step-over"));
    EXPECT_THAT(words("break-on wr"), ElementsAre("write"));
    EXPECT_THAT(words("print 1+peek(cou"), ElementsAre("counter"));
    EXPECT_THAT(words("profile st"), ElementsAre("start", "stop"));
    EXPECT_THAT(words("part-state vd"), ElementsAre("vdp"));
    EXPECT_THAT(words("symbols " + subject_rom() + "."), ElementsAre(subject_rom() + ".sym"));
    EXPECT_THAT(words("nonsense x"), testing::IsEmpty());
    EXPECT_EQ(complete_line(session, "break after_r").common_start(), "after_re");
}

} // namespace
} // namespace wirewrap
