#pragma once

#include "support/files.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string log;
};

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome);

/// Runs the program, in this process.
Outcome run(const std::vector<std::string>& arguments);
/// Runs it with --headless, and with --do before each command.
Outcome run_headless(std::vector<std::string> arguments, const std::vector<std::string>& commands);

/// `arguments`, with what makes the machine use the original ROMs. See SKIP_WITHOUT_ROMS.
std::vector<std::string> on_original_roms(std::vector<std::string> arguments);

/// For EXPECT_THAT(outcome, Succeeds()), which prints the log if it did not.
MATCHER(Succeeds, "ends with status 0") {
    return arg.status == 0;
}

MATCHER_P2(FailsWith, status, text, "") {
    return arg.status == status && arg.log.find(text) != std::string::npos;
}

} // namespace wirewrap::test

#define SKIP_WITHOUT_ROMS()                                                                        \
    if (!wirewrap::test::original_roms())                                                          \
    GTEST_SKIP() << "WIREWRAP_ROMS does not name a folder of original ROMs"
