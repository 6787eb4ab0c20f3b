#pragma once

#include "support/program.hpp"

namespace wirewrap::test {

/// For tests that run on the built-in firmware, and again on the original ROMs if they are at hand.
class EitherFirmware : public testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        if (is_original()) {
            SKIP_WITHOUT_ROMS();
        }
    }

    static bool is_original() { return GetParam() == std::string_view("original"); }

    static Outcome play(std::vector<std::string> arguments,
                        const std::vector<std::string>& commands) {
        return run_headless(is_original() ? on_original_roms(std::move(arguments)) : arguments,
                            commands);
    }

    ScratchFolder folder;
};

} // namespace wirewrap::test

#define ON_EITHER_FIRMWARE(Suite)                                                                  \
    INSTANTIATE_TEST_SUITE_P(, Suite, testing::Values("builtin", "original"),                      \
                             [](const auto& firmware) { return firmware.param; })
