#pragma once

#include "frontend/firmware/firmware_rig.hpp"

#include <sstream>

namespace wirewrap::test {

enum class WhichBasic { builtin, original };

inline Words vz300_with(WhichBasic basic) {
    return basic == WhichBasic::original ? on_original_roms({"-m", "vz300"})
                                         : Words{"-m", "vz300", "--firmware", "builtin"};
}

/// The rows without their trailing blanks, with `|` between them, down to the last with text.
inline std::string joined_rows(const std::string& screen) {
    std::istringstream rows(screen);
    std::string text;
    for (std::string row; std::getline(rows, row);) {
        text += row.substr(0, row.find_last_not_of(' ') + 1) + "|";
    }
    return text.substr(0, text.find_last_not_of('|') + 1);
}

/// Tests that hold on the built-in BASIC and, where its ROM is at hand, on the original too.
class OnEitherBasic : public testing::TestWithParam<WhichBasic> {
protected:
    void SetUp() override {
        if (GetParam() == WhichBasic::original) {
            SKIP_WITHOUT_ROMS();
        }
    }

    /// Runs the commands from the prompt, below "READY" on an otherwise clear screen.
    static std::string at_prompt(const Words& commands, WhichBasic basic = GetParam()) {
        const Outcome outcome = run_headless(
            vz300_with(basic),
            joined({{"expect 100 READY", "wait 5", "press CTRL+H 5", "wait 6", "type \\n"},
                    commands}));
        EXPECT_THAT(outcome, Succeeds());
        return joined_rows(outcome.out);
    }

    /// Starts the listing on a clear screen, then runs the commands.
    std::string running(const std::string& listing, const Words& commands,
                        WhichBasic basic = GetParam()) const {
        const std::string file = folder.write("test.bas", "1 CLS\n" + listing);
        const Outcome outcome = run_headless(joined({vz300_with(basic), {file}}), commands);
        EXPECT_THAT(outcome, Succeeds());
        return joined_rows(outcome.out);
    }

    /// What the listing prints before it returns to the prompt.
    std::string printed_by(const std::string& listing, WhichBasic basic = GetParam()) const {
        const std::string screen = running(listing, {"expect 3000 READY", "screen"}, basic);
        const std::string text = screen.substr(0, screen.rfind("READY"));
        return text.substr(0, text.find_last_not_of('|') + 1);
    }

    ScratchFolder folder;
};

inline std::string basic_name(const testing::TestParamInfo<WhichBasic>& info) {
    return info.param == WhichBasic::original ? "original" : "builtin";
}

} // namespace wirewrap::test

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a class name
#define ON_EITHER_BASIC(suite)                                                                     \
    class suite : public OnEitherBasic {};                                                         \
    INSTANTIATE_TEST_SUITE_P(                                                                      \
        Rom, suite, testing::Values(WhichBasic::builtin, WhichBasic::original), basic_name)
// NOLINTEND(bugprone-macro-parentheses)
