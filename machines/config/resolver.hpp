#pragma once

#include "machines/config/catalog.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/machine_request.hpp"
#include "machines/part_registry.hpp"

namespace wirewrap {

/// Merges a machine's files with the request's add-ons and settings, and checks all that can be
/// checked without building it. What is faulty goes to `faults` and is left out of the result.
MachineConfig resolve_config(const ConfigChain& machine, const MachineRequest& request,
                             const PartRegistry& registry, ConfigFaults& faults);

} // namespace wirewrap
