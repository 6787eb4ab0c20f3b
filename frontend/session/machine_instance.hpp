#pragma once

#include "machines/machine.hpp"
#include "machines/machine_request.hpp"
#include "machines/media/media_set.hpp"
#include "machines/typist.hpp"

namespace wirewrap {

class History;

/// A machine that the user has started, with all that stays with it while another is in use.
struct MachineInstance {
    MachineInstance(MachineRequest asked_for, std::unique_ptr<Machine> built);
    MachineInstance(const MachineInstance&) = delete;
    MachineInstance& operator=(const MachineInstance&) = delete;

    /// With the typist and the history. False if a debugger stopped it short.
    bool run_frame();

    MachineRequest request;
    std::unique_ptr<Machine> machine;
    /// What `switch` takes: the machine's name, or the full path of a config that has to be given
    /// by its path. A session holds one machine of each identity.
    std::string identity;
    Typist typist;
    MediaSet media;
    std::shared_ptr<History> history; ///< null while nothing needs to go back in time

    /// The full path of the program that was last opened, if it went into memory and not a slot.
    std::filesystem::path program;
    /// Whether the machine has been power-cycled since.
    bool program_lost = false;
};

/// Whether a machine or an add-on is asked for by its path, and not by name.
bool is_config_path(std::string_view name_or_path);
/// See MachineInstance::identity.
std::string machine_identity(const std::string& name_or_path);

} // namespace wirewrap
