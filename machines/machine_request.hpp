#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace wirewrap {

enum class Firmware : u8 { automatic, original, builtin };

/// A machine as the user asks for it.
struct MachineRequest {
    std::string machine;                               ///< a name or a path
    std::vector<std::string> addons;                   ///< names or paths
    std::vector<std::string> settings;                 ///< PART.KEY=VALUE
    std::map<std::string, std::filesystem::path> roms; ///< by socket
    Firmware firmware = Firmware::automatic;

    bool operator==(const MachineRequest&) const = default;
};

} // namespace wirewrap
