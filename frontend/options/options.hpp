#pragma once

#include "machines/machine_request.hpp"

#include <optional>

namespace wirewrap {

struct ScriptLine {
    std::string text;
    std::string origin; ///< "FILE:LINE: " for messages, or empty
};

/// What the command line asked for.
struct Options {
    MachineRequest request; ///< `machine` is empty without --machine
    std::vector<std::filesystem::path> files;
    std::vector<std::filesystem::path> rom_folders;
    std::vector<ScriptLine> script; ///< --do and --script, in the order given
    std::vector<std::filesystem::path> symbol_files;
    std::vector<std::filesystem::path> script_files;
    std::optional<u16> gdb_port;
    bool resume = false;
    bool watch = false;
    bool read_only = false;
    bool headless = false;
    bool commands_from_stdin = false;
};

} // namespace wirewrap
