// SAM BASIC's interrupt, mouse, light pen and sound.
#include "frontend/firmware/sam_basic_rig.hpp"

#include <regex>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

class SamBasicPeripherals : public OnEitherSamBasic {
protected:
    static std::string screen_with(const std::string& addon, const Words& commands) {
        return rows_with_text(at_prompt(joined({commands, {"screen"}}), {"--with", addon}));
    }

    /// The numbers that the pattern's group finds in the text.
    static std::vector<int> numbers_in(const std::string& text, const std::string& pattern) {
        const std::regex expression(pattern);
        std::vector<int> numbers;
        for (std::sregex_iterator match(text.begin(), text.end(), expression), end; match != end;
             ++match) {
            numbers.push_back(std::stoi((*match)[1], nullptr, 0));
        }
        return numbers;
    }

    static Words repeated(int count, const Words& commands) {
        Words all;
        for (int time = 0; time < count; ++time) {
            all.insert(all.end(), commands.begin(), commands.end());
        }
        return all;
    }

    /// Enters the statement, and stops after it has written to the port.
    static Words until_output(const std::string& statement, int port, int count) {
        return joined({typing({"PAUSE: " + statement}),
                       {"poke 0x5C3B 0xE0", fmt::format("break-on out {}", port)},
                       repeated(count, {"continue 50"})});
    }
};

ON_EITHER_FIRMWARE(SamBasicPeripherals);

TEST_P(SamBasicPeripherals, TheMouseNeedsNoDriver) {
    if (is_original()) {
        GTEST_SKIP() << "The original has none";
    }
    const Words show = typing({"PRINT XMOUSE;\" \";YMOUSE;\" \";BUTTON 1;BUTTON 2;BUTTON 3"});
    EXPECT_EQ(screen_with("sam-mouse", joined({{"pointer by 30 -20 1"},
                                               show,
                                               {"pointer by -1 1 4"},
                                               show,
                                               {"pointer by 900 -900 0", "wait 2", "press LEFT"},
                                               show,
                                               {"pointer by -900 900 2"},
                                               show})),
              "30 20 100|29 19 001|255 191 000|0 0 010|0 OK, 0:1");
    EXPECT_EQ(after({"DPOKE &5B96,99: PAUSE 5: PRINT XMOUSE;BUTTON 0"}), "990|0 OK, 0:3");
}

TEST_P(SamBasicPeripherals, AProgramsOwnMouseDriverGetsTheWholeReport) {
    // LD BC,FFFEh; LD HL,4100h; LD D,9
    // IN A,(C); AND 15; OR (HL); LD (HL),A; INC HL; DEC D; JR NZ; RET
    const Words driver = {"poke 0x4000 1 254 255 33 0 65 22 9",
                          "poke 0x4008 237 120 230 15 182 119 35 21 32 246 201",
                          "poke 0x5AFC 0 64"};
    EXPECT_EQ(
        at_prompt(joined({driver, {"pointer by 5 -3", "wait 3", "peek 0x4103 6", "peek 0x5C08 1"}}),
                  {"--with", "sam-mouse"}),
        "00 00 03 00 00 05\n0D\n");
}

TEST_P(SamBasicPeripherals, TheLightPenIsRead) {
    EXPECT_THAT(screen_with("sam-light-pen", joined({typing({"PEN 0: PAPER 7: CLS"}),
                                                     {"pointer at 400 150 1"},
                                                     typing({"PRINT XPEN'YPEN"})})),
                StartsWith("46|112|"));
}

TEST_P(SamBasicPeripherals, PaletteChangesOnNeighbouringLinesAreAllMade) {
    constexpr int palette_entries = 16;
    const std::string beams = at_prompt(joined({typing({"PALETTE 0,5 LINE 100: PALETTE 0,9 LINE 99",
                                                        "PALETTE 0,3 LINE 97: PALETTE 0,6 LINE 0"}),
                                                {"break-on out 0xF8"},
                                                repeated(palette_entries, {"continue 2"}),
                                                repeated(4, {"continue 2", "beam"})}));
    EXPECT_THAT(numbers_in(beams, R"(, line (\d+))"), ElementsAre(141, 142, 144, 241));
    constexpr int first_screen_cycle = 128;
    EXPECT_THAT(numbers_in(beams, R"(cycle (\d+))"),
                testing::Each(testing::Lt(first_screen_cycle)));
}

TEST_P(SamBasicPeripherals, AnIdleScreenBlanksUntilAKey) {
    EXPECT_EQ(at_prompt({"poke 0x5AC4 1", "wait 260", "peek 0x5AC5 1", "press A", "wait 5",
                         "peek 0x5AC5 1"}),
              "80\n00\n");
}

TEST_P(SamBasicPeripherals, BeepPlaysTheNote) {
    constexpr int cycles = 10;
    const std::string output = at_prompt(joined({until_output("BEEP 1,9", 0xFE, 2),
                                                 {"stopwatch reset"},
                                                 repeated(2 * cycles, {"continue 2"}),
                                                 {"stopwatch"}}));
    const double hertz = 6e6 * cycles / numbers_in(output, R"((\d+) T-states)").back();
    EXPECT_NEAR(hertz, 440, 0.5);
}

TEST_P(SamBasicPeripherals, NotesOutOfRangeAreReported) {
    EXPECT_EQ(after({"BEEP .01,72"}), "49 Invalid Note, 0:1");
    EXPECT_EQ(after({"BEEP 16,0"}), "50 Note too long, 0:1");
    EXPECT_THAT(after({"SOUND 32,0"}), StartsWith("30 "));
}

TEST_P(SamBasicPeripherals, SoundWritesRegistersInTurn) {
    const std::string output = at_prompt(until_output("SOUND 28,1;8,33", 0xFF, 4));
    EXPECT_THAT(numbers_in(output, R"(wrote (\w+))"), ElementsAre(28, 1, 8, 33));
    EXPECT_THAT(numbers_in(output, R"(to port (\w+))"), ElementsAre(511, 255, 511, 255));
}

} // namespace
} // namespace wirewrap::test
