#pragma once

#include "machines/machine_factory.hpp"

namespace wirewrap {

/// The names of the dumps that a machine cannot start without, and that are in no ROM folder.
/// Empty if it starts at once, or if its config is faulty.
std::vector<std::string> missing_roms(MachineFactory& factory, const std::string& machine);

} // namespace wirewrap
