#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace wirewrap {

struct MachineDefinition;

enum class Firmware : u8 { automatic, original, builtin };

/// A machine as the user asks for it.
struct MachineRequest {
    std::string machine;                               ///< a name or a path
    std::vector<std::string> addons;                   ///< names or paths
    std::vector<std::string> settings;                 ///< PART.KEY=VALUE
    std::map<std::string, std::filesystem::path> roms; ///< by socket
    Firmware firmware = Firmware::automatic;
    /// For a machine that came from a state: its ROMs and, unless that is empty, its config. They
    /// stand in for files that may have changed, or never have been on this computer.
    std::shared_ptr<const MachineDefinition> saved = {};

    bool operator==(const MachineRequest&) const = default;
};

} // namespace wirewrap
