#pragma once

#include "frontend/firmware/firmware_rig.hpp"
#include "support/either_firmware.hpp"

#include <sstream>

namespace wirewrap::test {

/// Tests that hold on the built-in SAM BASIC and, where its ROM is at hand, on the original too.
/// Derive a suite from it, and name that in ON_EITHER_FIRMWARE.
class OnEitherSamBasic : public EitherFirmware {
protected:
    /// What the commands print when they are run from an empty prompt.
    static std::string at_prompt(const Words& commands, const Words& options = {}) {
        const Outcome outcome = play(joined({{"-m", "sam"}, options}),
                                     joined({{"wait 200", "press RETURN", "wait 20"}, commands}));
        EXPECT_THAT(outcome, Succeeds());
        return outcome.out;
    }

    /// The commands that type these lines. The original's editor falls behind on a long one.
    static Words typing(const Words& lines) {
        Words commands;
        for (const std::string& line : lines) {
            commands.push_back(fmt::format("type {}\\n", line));
            commands.push_back(fmt::format("wait {}", 25 + line.size()));
        }
        return commands;
    }

    /// The rows that have text, with `|` between them, once the lines are typed and have run.
    static std::string after(const Words& lines, int frames = 20) {
        return rows_with_text(
            at_prompt(joined({typing(lines), {fmt::format("wait {}", frames), "screen"}})));
    }

    static std::string rows_with_text(const std::string& screen) {
        std::istringstream rows(screen);
        std::string text;
        for (std::string row; std::getline(rows, row);) {
            row.erase(row.find_last_not_of(' ') + 1);
            text += text.empty() || row.empty() ? row : "|" + row;
        }
        return text;
    }
};

} // namespace wirewrap::test
