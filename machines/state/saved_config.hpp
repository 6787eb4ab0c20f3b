#pragma once

#include "machines/machine_factory.hpp"

// A state's own config, standing in for the files that its machine was first built from.

namespace wirewrap {

/// Throws Error if it is too large or faulty.
ConfigChain saved_chain(const MachineDefinition& saved, ConfigFaults& faults);
/// Gives a config that was resolved from saved_chain() what one file cannot say of itself.
void restore_saved_addons(MachineConfig& config, const MachineDefinition& saved);

/// What a request adds to its saved config. Nothing if it has none, or leaves out an add-on that is
/// part of it; the machine must then be built from configs.
std::optional<MachineRequest> additions_to_saved_config(const MachineRequest& request);

/// Those PART.KEY=VALUE that are sure to name no host file.
std::vector<std::string> settings_without_files(std::vector<std::string> settings,
                                                const MachineConfig& config);
/// The host files that a machine's parts read, such as ROM images.
std::vector<std::filesystem::path> files_named_by_parts(const MachineConfig& config);

} // namespace wirewrap
