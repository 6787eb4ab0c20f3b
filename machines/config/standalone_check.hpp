#pragma once

#include "machines/machine_factory.hpp"

namespace wirewrap {

/// Checks a machine, a base or an add-on, by name or path, with the add-ons and settings of
/// `context`. An add-on is tried on `context.machine`, or else on a machine for each name that it
/// fits; those are returned. Throws Error with every fault.
std::vector<std::string> check_config(const MachineFactory& factory,
                                      const std::string& name_or_path, MachineRequest context);

/// The same, but it also looks for slips. `warn` is given each warning, before any Error is thrown.
std::vector<std::string> check_config(const MachineFactory& factory,
                                      const std::string& name_or_path, MachineRequest context,
                                      const std::function<void(const std::string&)>& warn);

} // namespace wirewrap
