#pragma once

#include "machines/machine_factory.hpp"
#include "machines/user_folders.hpp"
#include "support/files.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {

/// Builds machines from files in a scratch folder.
class ConfigRig : public testing::Test {
protected:
    /// A CPU, 16K of RAM at 0000 and a latch on port 10, as "base.toml".
    ConfigRig() {
        write("base", R"(family = "rig"
[clocks]
main = "4 MHz"
[parts]
cpu   = { type = "z80", clock = "main" }
ram   = { type = "ram", size = "16K", fill = 0x11 }
latch = { type = "latch" }
lines = { type = "input_buffer", idle = 0 }
horn  = { type = "speaker" }
[memory]
"0000-3FFF" = "ram"
[ports]
"10" = { read = "lines", write = "latch" }
[wires]
"latch.q0" = ["lines.d0", "horn.plus"]
[audio]
horn = 0.5
)");
    }

    // The test program has pointed the XDG folders at scratch ones.
    ~ConfigRig() override {
        for (const auto& own : {user_machines_folder(), user_addons_folder(), user_roms_folder()})
            std::filesystem::remove_all(own);
    }

    /// `text` starts on line 2.
    std::string write(const std::string& name, const std::string& text) const {
        return folder.write(name + ".toml", "format = 1\n" + text);
    }
    /// `text` starts on line 3.
    std::string over_base(const std::string& text) const {
        return write("top", "extends = \"base\"\n" + text);
    }

    std::unique_ptr<Machine> build(const std::string& text, std::vector<std::string> addons = {}) {
        return factory.build(MachineRequest{over_base(text), std::move(addons)});
    }

    /// The message, without the scratch folder's name. Empty if the request builds.
    std::string faults_of(const MachineRequest& request) {
        std::string message = error_from([&] { factory.build(request); });
        const std::string prefix = folder.path().string() + "/";
        for (std::size_t at = 0; (at = message.find(prefix, at)) != std::string::npos;)
            message.erase(at, prefix.size());
        return message;
    }
    std::string faults_in(const std::string& text, std::vector<std::string> addons = {}) {
        return faults_of({over_base(text), std::move(addons)});
    }

    static void out(Machine& machine, u16 port, u8 value) {
        machine.board().ports().write(port, value, machine.now(), Time{4});
    }
    static u8 in(Machine& machine, u16 port) { return machine.board().ports().peek(port); }

    ScratchFolder folder;
    MachineFactory factory;
};

} // namespace wirewrap::test
