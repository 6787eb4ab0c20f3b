#pragma once

#include "frontend/firmware/sam_basic_rig.hpp"

#include <algorithm>

namespace wirewrap::test {

/// Ways to see what statements have done to the screen, whichever font the ROM has.
class OnEitherSamScreen : public OnEitherSamBasic {
protected:
    /// The colours of the pixels up and to the right of 0,0: the top line first, `|` between lines.
    static std::string pixels(const std::string& drawing, int width, int height) {
        return printed({"1 " + drawing, fmt::format("2 LET w={},h={}:DIM p$(h,w)", width, height),
                        R"(3 FOR y=1 TO h:FOR x=1 TO w:LET c=POINT(x-1,h-y))",
                        R"(4 LET p$(y,x)=".123456789abcdef"(c+1):NEXT x:NEXT y)",
                        "5 MODE 4:CLS #:FOR y=1 TO h:PRINT p$(y):NEXT y"});
    }

    /// The bytes, in hex, of a string that is worked out after the statements.
    static std::string bytes(const std::string& statements, const std::string& expression) {
        std::string hex =
            printed({"1 " + statements + ":LET z$=" + expression,
                     "2 MODE 4:CLS #:FOR i=1 TO LEN z$:PRINT HEX$ CODE z$(i);:NEXT i"});
        hex.erase(std::remove(hex.begin(), hex.end(), '|'), hex.end());
        return hex;
    }

    /// Types each line in turn, and expects it to end with the report beside it.
    static void expect_reports(const std::vector<std::pair<std::string, u8>>& cases) {
        Words commands;
        std::string expected;
        for (const auto& [line, report] : cases) {
            commands = joined({commands, typing({line}), {"peek 0x5C3A 1"}});
            expected += fmt::format("{:02X}\n", report);
        }
        EXPECT_EQ(at_prompt(commands), expected);
    }

private:
    static std::string printed(const Words& program) {
        const std::string rows = rows_with_text(at_prompt(
            joined({typing(program), {"type RUN\\n", "wait 5", "expect 900 0 OK", "screen"}})));
        return rows.substr(0, rows.rfind('|'));
    }
};

} // namespace wirewrap::test
