#pragma once

#include "machines/config/machine_config.hpp"
#include "machines/part_registry.hpp"

namespace wirewrap {

/// A line for each part type.
std::string part_list(const PartRegistry& registry);
/// All that a config can say about one type.
std::string part_details(const PartType& type);
/// The same for every type, as docs/parts.md.
std::string parts_reference(const PartRegistry& registry);
/// A JSON Schema of config files, for editors.
std::string config_schema(const PartRegistry& registry);

/// The clocks, parts, maps, wires and mix.
std::string machine_description(const MachineConfig& config);
/// The same as a Graphviz graph.
std::string machine_diagram(const MachineConfig& config);

} // namespace wirewrap
