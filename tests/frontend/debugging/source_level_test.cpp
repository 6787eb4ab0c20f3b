// Scripts on what SDCC and sjasmplus made of the programs in fixtures/toolchains.

#include "components/host/files.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "support/program.hpp"

#include <sstream>

namespace wirewrap {
namespace {

using test::FailsWith;
using test::Outcome;
using test::Succeeds;
using testing::HasSubstr;

std::string toolchain_file(const std::string& name) {
    return test::source_path("tests/fixtures/toolchains/" + name);
}

Outcome debug_c_program(const std::vector<std::string>& script) {
    return test::run_headless({"-m", "vz300", "--watch", toolchain_file("sdcc/game.ihx")}, script);
}

/// The source lines at which a script stopped.
std::string lines_stopped_at(const Outcome& outcome) {
    EXPECT_THAT(outcome, Succeeds());
    std::string places;
    std::istringstream out(outcome.out);
    for (std::string line; std::getline(out, line);)
        if (const std::size_t end = line.find("): "); line.find(" at 0x") != line.npos)
            places += line.substr(line.rfind(' ', end), end - line.rfind(' ', end));
    return places;
}

TEST(SourceLevel, ALineIsAPlaceAndAStopShowsItsText) {
    const Outcome outcome = debug_c_program({"break game.c:14", "continue", "assert a == 5",
                                             "run-to my-util.c:2", "source", "dump game.c:6 2"});
    EXPECT_EQ(lines_stopped_at(outcome), " game.c:14 my_util.c:3");
    EXPECT_THAT(outcome.out, HasSubstr("Breakpoint 1: execute game.c:14 (0x8021)\n"));
    EXPECT_THAT(outcome.out, HasSubstr("    14          show(score & 7);\n"));
    EXPECT_THAT(outcome.out, HasSubstr("     2  {\n>    3      return a + b + c;\n"));
    EXPECT_THAT(outcome.out, HasSubstr("8004  C6 30"));
}

TEST(SourceLevel, StepsGoIntoOrOverCalls) {
    std::vector<std::string> into(8, "step-line");
    into.front() = "run-to game.c:12";
    EXPECT_EQ(lines_stopped_at(debug_c_program(into)),
              " game.c:12 game.c:13 my_util.c:3 my_util.c:4 game.c:14 game.c:6 game.c:7 game.c:16");
    // add() takes its third argument off the stack, and returns by JP (HL).
    std::vector<std::string> over(5, "next-line");
    over.front() = "run-to game.c:12";
    EXPECT_EQ(lines_stopped_at(debug_c_program(over)),
              " game.c:12 game.c:13 game.c:14 game.c:16 game.c:12");
    EXPECT_THAT(debug_c_program({"run-to add", "step-out", "assert pc == 0x8021"}), Succeeds());
}

TEST(SourceLevel, AMacroIsOneLineAndALoopsBodyIsStoppedIn) {
    std::vector<std::string> script(6, "next-line");
    script.front() = "run-to main.asm:10";
    EXPECT_EQ(lines_stopped_at(test::run_headless(
                  {"-m", "sam", "--watch", toolchain_file("sjasmplus/main.hex")}, script)),
              " main.asm:10 main.asm:11 main.asm:12 main.asm:10 main.asm:11 main.asm:12");
}

TEST(SourceLevel, TheCallStackHasEachCallersLine) {
    EXPECT_THAT(debug_c_program({"run-to my-util.c:3", "backtrace"}).out,
                HasSubstr("0: 0x802B@ram (_add, my_util.c:3)\n"
                          "1: 0x801E@ram (_main+20, game.c:13): call _add\n"
                          "2: 0x8000@ram: call _main\n"));
}

TEST(SourceLevel, WatchedValuesArePrintedAtEachStop) {
    const Outcome outcome =
        debug_c_program({"add-watch peek(score)", "add-watch [sp]", "run-to show", "delete-watch 2",
                         "run-to show", "symbols clear", "watch-list"});
    EXPECT_THAT(outcome.out, HasSubstr("1: peek(score) = 5 (0x5)\n2: [sp] = 32809 (0x8029)\n"));
    EXPECT_THAT(outcome.out,
                HasSubstr("1: peek(score) = 10 (0xA)\n1: peek(score) = 'score' is not"));
}

TEST(SourceLevel, SaysWhatIsWrong) {
    for (const auto& [command, message] :
         std::map<std::string, std::string>{{"break gmae.c:3", "did you mean 'game.c'"},
                                            {"break game.c:99", "no code at or after line 99"},
                                            {"add-watch nonsense", "'nonsense' is not"},
                                            {"delete-watch 1", "no watch 1"}})
        EXPECT_THAT(debug_c_program({command}), FailsWith(2, message));
    EXPECT_THAT(debug_c_program({"source 0"}), FailsWith(1, "no line of source is known"));
    EXPECT_THAT(debug_c_program({"symbols clear", "step-line"}), FailsWith(1, "no source lines"));
}

TEST(SourceLevel, WatchPassesOverPyz80sPickleToItsMapAndListing) {
    const test::ScratchFolder folder;
    for (const char* name : {"game.sym", "game.map", "game.lst", "game.asm", "draw.asm"})
        folder.copy(toolchain_file(std::string("pyz80/") + name));
    const Outcome outcome = test::run_headless(
        {"-m", "sam", "--watch",
         folder.write("game.hex", ":02800000"
                                  "18FE"
                                  "68\n:00000001FF\n")},
        {"assert @loop == 0x8003", "break @loop:10@here", "break @loop+1", "break draw.asm:2"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, HasSubstr("execute @loop:10@ram."));
    EXPECT_THAT(outcome.out, HasSubstr("execute draw.asm:2 (0x8013)"));
    EXPECT_THAT(outcome.log, testing::Not(HasSubstr("exportfile")));
}

TEST(SourceLevel, ABreakpointFollowsItsLineThroughARebuild) {
    const test::ScratchFolder folder;
    const std::string program = folder.write("a.ihx", ":03800000"
                                                      "0018FD"
                                                      "68\n:00000001FF\n");
    folder.write("a.noi", "DEF C$a.c$2$0_0$1 0x8001\n");
    folder.write("src/a.c", "first\nold\n");
    std::ostringstream out;
    Session session({.request = {.machine = "vz300"}, .headless = true}, out);
    session.start(session.options().request);
    for (const std::string& line :
         {"watch " + program, std::string("break a.c:2"), std::string("continue")})
        session.execute(line);
    EXPECT_THAT(out.str(), HasSubstr("at 0x8001@ram (a.c:2): jr 0x8000\n     2  old\n"));

    folder.write("a.ihx", ":04800000"
                          "000018FC"
                          "68\n:00000001FF\n");
    folder.write("a.noi", "DEF C$a.c$2$0_0$1 0x8002\n\n");
    folder.write("src/a.c", "first\nnew\n");
    for (int turn = 0; turn < 100 && session.paused(); ++turn)
        session.attend_while_paused();
    session.execute("continue");
    EXPECT_THAT(out.str(), HasSubstr("at 0x8002@ram (a.c:2): jr 0x8000\n     2  new\n"));
}

} // namespace
} // namespace wirewrap
