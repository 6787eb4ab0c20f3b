#pragma once

#include "frontend/sam/sam_support.hpp"
#include "support/either_firmware.hpp"

namespace wirewrap::test {

/// A SAM at BASIC's prompt, with no DOS. It looks for ROMs and DOS files in `rom_folder` too.
inline std::unique_ptr<RunningSam> sam_at_prompt(Firmware firmware,
                                                 const std::filesystem::path& rom_folder,
                                                 std::vector<std::string> addons = {},
                                                 std::vector<std::string> settings = {}) {
    Options options;
    options.rom_folders = {rom_folder};
    if (firmware == Firmware::original)
        options.rom_folders.push_back(*original_roms());
    auto sam = std::make_unique<RunningSam>(
        MachineRequest{"sam", std::move(addons), std::move(settings), {}, firmware}, options);
    (*sam)({firmware == Firmware::original ? "expect 200 MILES GORDON" : "wait 70", "wait 10",
            "press RETURN", "wait 10"});
    return sam;
}

class SamOnEitherFirmware : public EitherFirmware {
protected:
    static Firmware firmware() { return is_original() ? Firmware::original : Firmware::builtin; }

    std::unique_ptr<RunningSam> start(std::vector<std::string> addons = {}) const {
        return sam_at_prompt(firmware(), folder.path(), std::move(addons));
    }
    std::unique_ptr<RunningSam> start_with(Firmware chosen) const {
        return sam_at_prompt(chosen, folder.path());
    }
};

} // namespace wirewrap::test

/// Makes `variable` the path of a copy in `folder` of a real program, or skips the test.
#define COPY_OR_SKIP(variable, file_name)                                                          \
    const auto variable##_found = real_software(file_name);                                        \
    if (!variable##_found)                                                                         \
        GTEST_SKIP() << "WIREWRAP_SOFTWARE does not hold " << (file_name);                         \
    const std::string variable = folder.copy(*variable##_found)
