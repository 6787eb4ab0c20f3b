// SAM BASIC's keys and line editor.
#include "frontend/firmware/sam_basic_rig.hpp"

namespace wirewrap::test {
namespace {

using testing::EndsWith;
using testing::StartsWith;

class SamBasicEditor : public OnEitherSamBasic {
protected:
    static Words pressing(const Words& keys) {
        Words commands;
        for (const std::string& key : keys) {
            commands.insert(commands.end(), {"press " + key, "wait 25"});
        }
        return commands;
    }

    static std::string screen_after(std::initializer_list<Words> steps) {
        return rows_with_text(at_prompt(joined({joined(steps), {"wait 20", "screen"}})));
    }

    static Words numbered_remarks(int count) {
        Words lines;
        for (int line = 1; line <= count; ++line) {
            lines.push_back(fmt::format("{} REM", line));
        }
        return typing(lines);
    }
};

ON_EITHER_FIRMWARE(SamBasicEditor);

TEST_P(SamBasicEditor, CursorAndDeleteKeysChangeTheLine) {
    EXPECT_EQ(screen_after({{"type PRINT 12345"},
                            pressing({"LEFT", "LEFT", "LEFT", "DELETE", "RIGHT", "SHIFT+DELETE"}),
                            typing({"9"})}),
              "1395|0 OK, 0:1");
}

TEST_P(SamBasicEditor, UpMovesByARowInALongLine) {
    EXPECT_EQ(
        screen_after(
            {{"type 1 REM " + std::string(60, 'a'), "wait 20"}, pressing({"UP"}), typing({"X"})}),
        "    1>REM aaaaaaaaaaaaaaaaaaaaaa|      aaaaaaaaaaaaXaaaaaaaaaaaaa|      "
        "aaaaaaaaaaaaa");
}

TEST_P(SamBasicEditor, AFaultIsMarkedAndTheLineIsKept) {
    const Words faulty = joined({typing({"PRINT 1+:PRINT 2"}), {"wait 30"}});
    EXPECT_EQ(screen_after({faulty}), "PRINT 1+?: PRINT 2");
    EXPECT_EQ(screen_after({faulty, pressing({"LEFT", "LEFT", "LEFT"}), typing({"5"})}),
              "6|2|0 OK, 0:2");
}

TEST_P(SamBasicEditor, TheMarkerGoesWhenTheLineCrossesAPage) {
    EXPECT_THAT(screen_after({typing({"DIM a$(8360)", "PRINT 123456789+123456789+"}),
                              {"wait 30"},
                              pressing({"LEFT", "DELETE"})}),
                EndsWith("+12345678 +"));
}

TEST_P(SamBasicEditor, EditFetchesTheCurrentLineOrTheOneNamed) {
    const Words program = typing({"10 PRINT 1.5", "20 STOP"});
    EXPECT_THAT(screen_after({program, pressing({"EDIT"})}), EndsWith("|   20  STOP"));
    EXPECT_EQ(screen_after({program, {"type 10"}, pressing({"EDIT"}), typing({"5"})}),
              "   10 PRINT 1.5|   20 STOP|  105>PRINT 1.5");
}

TEST_P(SamBasicEditor, UpAndDownChooseTheCurrentLine) {
    EXPECT_EQ(screen_after({numbered_remarks(3), pressing({"UP", "UP", "UP", "DOWN"})}),
              "    1 REM|    2>REM|    3 REM");
}

TEST_P(SamBasicEditor, TheListingFollowsTheCurrentLine) {
    const Words program = numbered_remarks(21);
    EXPECT_THAT(screen_after({program}),
                testing::AllOf(StartsWith("    3 REM|"), EndsWith("|   21>REM")));
    EXPECT_THAT(screen_after({program, typing({"1 STOP"})}), StartsWith("    1>STOP|"));
}

TEST_P(SamBasicEditor, AutoOffersLineNumbers) {
    EXPECT_EQ(after({"AUTO 100,5", "REM", "STOP"}), "  100 REM|  105>STOP|110");
}

TEST_P(SamBasicEditor, FunctionKeysTypeTheirDefinitions) {
    EXPECT_EQ(screen_after({typing({"10 PRINT 7"}), pressing({"F4", "F2"}), typing({"8"})}),
              "7|8|0 OK, 0:1");
    EXPECT_EQ(screen_after(
                  {typing({"DEF KEYCODE 193: PRINT 1.5: PRINT 2", "DEF KEYCODE 194,\"PRINT 3:\""}),
                   pressing({"F1", "F2"}), typing({"4"})}),
              "1.5|2|34|0 OK, 0:1");
}

TEST_P(SamBasicEditor, LocksAndKeyChangeWhatKeysGive) {
    EXPECT_EQ(screen_after({typing({"KEY 28,122"}),
                            {"type PRINT \"b"},
                            pressing({"CAPS", "A", "CAPS", "A", "SYMBOL+EDIT", "F7"}),
                            typing({"\""})}),
              "zAa7|0 OK, 0:1");
}

TEST_P(SamBasicEditor, ColourCodesTakeADigit) {
    EXPECT_EQ(
        at_prompt(joined(
            {{"type 1REM"}, pressing({"CNTRL+P", "9", "3", "INV", "RETURN"}), {"peek 0x5CDA 5"}})),
        "11 03 14 01 0D\n");
}

TEST_P(SamBasicEditor, AHeldKeyRepeats) {
    EXPECT_EQ(screen_after({{"press A 50"}}), "aaaaaaa");
}

TEST_P(SamBasicEditor, InputIsEditedAfterItsPrompt) {
    EXPECT_EQ(screen_after({typing({"INPUT \"n\";a: PRINT a", "1+"}), {"wait 30", "type 2"}}),
              "n1+2");
    EXPECT_EQ(screen_after({typing({"INPUT LINE a$: PRINT a$"}),
                            {"type no"},
                            pressing({"EDIT"}),
                            typing({"a:\"b"})}),
              "a:\"b|0 OK, 0:2");
}

TEST_P(SamBasicEditor, PauseEndsOnTimeOrWithAKey) {
    EXPECT_EQ(after({"PAUSE 1: DPOKE 23672,0: PAUSE 10: PRINT PEEK 23672"}), "10|0 OK, 0:4");
    EXPECT_EQ(screen_after({typing({"PAUSE: PRINT INKEY$"}), {"press SHIFT+Q 9"}}), "Q|0 OK, 0:2");
    EXPECT_THAT(screen_after({typing({"PAUSE"}), pressing({"ESC"})}), StartsWith("14 BREAK"));
}

// The original loses keys here, while it redraws a long line or scrolls its listing.
TEST_P(SamBasicEditor, NoKeyIsLostWhileTypingRunsAhead) {
    if (is_original()) {
        GTEST_SKIP() << "The original falls behind";
    }
    constexpr std::size_t remark_length = 250;
    constexpr int short_lines = 12;
    std::string text = "type ";
    for (const int line : {1, 2, 3}) {
        text += fmt::format("{}REM {}\\n", line, std::string(remark_length, 'x'));
    }
    for (int line = 4; line < 4 + short_lines; ++line) {
        text += fmt::format("{}CLS\\n", line % 2 == 0 ? line : line + 100);
    }
    constexpr std::size_t bare_line_size = 6;
    EXPECT_EQ(screen_after({{text, "wait 100"}, typing({"PRINT DPEEK &5A88-DPEEK &5AA0-1"})}),
              fmt::format("{}|0 OK, 0:1", 3 * remark_length + (3 + short_lines) * bare_line_size));
}

} // namespace
} // namespace wirewrap::test
