#pragma once

#include "machines/config/faults.hpp"
#include "machines/config/machine_config.hpp"

namespace wirewrap {

/// Looks in a config that builds for what its writer cannot have meant. None of it stops a machine
/// from running. What is surely wrong goes to `faults`; the rest comes back as warnings, each as
/// "FILE:LINE:COLUMN: cause".
std::vector<std::string> find_slips(const MachineConfig& config, ConfigFaults& faults);

/// What to write instead of a valid key of [ports] that has three digits, and so looks decimal.
std::optional<std::string> decimal_port_advice(const std::string& key);

} // namespace wirewrap
