#include "frontend/firmware/vz_basic_rig.hpp"

namespace wirewrap::test {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

ON_EITHER_BASIC(VzBasicEditor);

Words with_ctrl(const std::string& key, int times = 1) {
    Words commands;
    for (int count = 0; count < times; ++count) {
        commands.insert(commands.end(), {"press CTRL+" + key + " 5", "wait 6"});
    }
    return commands;
}

TEST(VzBasicStart, ShowsItsNameAndAnswersWithNoRomToHand) {
    const Outcome outcome =
        run_headless({"-m", "vz200"}, {"expect 20 READY", "type PRINT 6*7\\n", "screen"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_EQ(joined_rows(outcome.out), "WIREWRAP BASIC|FOR THE VZ||READY|PRINT 6*7| 42|READY");
}

TEST(VzBasicStart, FindsTheTopOfEachMemory) {
    const auto top_of = [](const Words& machine) {
        return run_headless(machine, {"expect 20 READY", "peek 0x78B1 2"}).out;
    };
    EXPECT_EQ(top_of({"-m", "vz200"}), "FF 8F\n");
    EXPECT_EQ(top_of({"-m", "vz300"}), "FF B7\n");
    EXPECT_EQ(top_of({"-m", "vz300", "--with", "vz-64k"}), "FF FF\n");
}

TEST_P(VzBasicEditor, StoresLinesAsTokens) {
    EXPECT_EQ(at_prompt({"type 20 IFA THEN?1ELSE 2\\n10 ON=1'TO\\n", "peek 0x7AE8 32"}),
              "00 F7 7A 0A 00 4F 4E D5 31 3A 93 FB 54 4F 00 "
              "06 7B 14 00 8F 41 20 CA B2 31 3A 95 20 32 00 00 00");
}

TEST_P(VzBasicEditor, ReplacesRemovesAndListsLines) {
    EXPECT_THAT(
        at_prompt({"type 3 END\\n1 CLS\\n2 A=1\\n4 REM\\n3 GO TO 1'X\\n2\\nLIST 2-3\\n", "screen"}),
        EndsWith("LIST 2-3|3 GOTO 1'X|READY"));
}

TEST_P(VzBasicEditor, EntersALineAgainAfterChangingItOnTheScreen) {
    EXPECT_EQ(at_prompt(joined({{"type 1 ?1234\\n"},
                                with_ctrl("."),
                                with_ctrl(",", 4),
                                with_ctrl(";"),
                                with_ctrl(","),
                                with_ctrl("L"),
                                {"type 9\\nRUN\\n", "screen"}})),
              "READY|1 ?1394|RUN| 1394|READY");
}

TEST_P(VzBasicEditor, TakesALineOfTwoRows) {
    const std::string letters(40, 'A');
    EXPECT_THAT(at_prompt({"type ?LEN(\"" + letters + "\")\\n", "screen"}), EndsWith("| 40|READY"));
}

TEST_P(VzBasicEditor, TypesKeywordsWithCtrlAndFunction) {
    EXPECT_EQ(
        at_prompt(joined(
            {with_ctrl("P"), with_ctrl("RETURN"), with_ctrl("9"), {"type -7)\\n", "screen"}})),
        "READY|PRINTABS(-7)| 7|READY");
}

TEST_P(VzBasicEditor, KeepsBlocksAndInverseLettersInAString) {
    EXPECT_EQ(at_prompt(joined({{"type 1 ?\"", "press SHIFT+A 5", "wait 6"},
                                with_ctrl(":"),
                                {"type B"},
                                with_ctrl(":"),
                                {"type C\\n", "peek 0x7AED 6"}})),
              "B2 22 81 C2 43 00");
}

TEST_P(VzBasicEditor, RepeatsAHeldKey) {
    EXPECT_EQ(at_prompt({"press X 58", "wait 6", "screen"}), "READY|XXXX");
}

TEST_P(VzBasicEditor, InputAsksUntilItHasEveryItem) {
    EXPECT_EQ(running("10 INPUT \"N\";A,B$:PRINT A;B$",
                      {"type X\\n1\\n\"A,B\",3\\n", "expect 50 READY", "screen"}),
              "N? X|?REDO|N? 1|?? \"A,B\",3|?EXTRA IGNORED| 1 A,B|READY");
}

TEST_P(VzBasicEditor, BreakStopsAProgramAndContGoesOn) {
    EXPECT_EQ(running("10 IF INKEY$<>\"Q\" THEN 10\n20 STOP:PRINT \"ON\"",
                      joined({with_ctrl("-"),
                              {"type CONT\\n", "press Q 2", "expect 50 IN 20", "wait 10",
                               "type CONT\\n", "screen"}})),
              "BREAK IN 10|READY|CONT|BREAK IN 20|READY|CONT|ON|READY");
}

TEST_P(VzBasicEditor, RefusesInputAsACommand) {
    EXPECT_THAT(at_prompt({"type INPUT A\\n", "screen"}), HasSubstr("?ILLEGAL DIRECT ERROR"));
}

TEST_P(VzBasicEditor, AutoNumbersLines) {
    EXPECT_THAT(
        running("10 {AUTO} 100,5",
                joined({{"type A=1\\nB=2\\n"}, with_ctrl("-"), {"type LIST 100-\\n", "screen"}})),
        EndsWith("100 A=1|105 B=2|READY"));
}

TEST_P(VzBasicEditor, DeleteRemovesARange) {
    EXPECT_THAT(
        running("10 {DELETE} 10-20\n20 REM\n30 END", {"expect 50 READY", "type LIST\\n", "screen"}),
        EndsWith("LIST|1 CLS|30 END|READY"));
}

} // namespace
} // namespace wirewrap::test
