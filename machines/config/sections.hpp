#pragma once

#include "machines/config/faults.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/part_registry.hpp"

namespace wirewrap {

// Each of these reads one section of `config.document` into `config`, in this order. What is faulty
// goes to `faults` and is left out, and what depends on it is passed over in silence.

void read_clocks(MachineConfig& config, ConfigFaults& faults);
void read_parts(MachineConfig& config, const PartRegistry& registry, ConfigFaults& faults);
void read_rom_sockets(MachineConfig& config, ConfigFaults& faults);
void read_mappings(MachineConfig& config, ConfigFaults& faults);
void read_wires(MachineConfig& config, ConfigFaults& faults);
void read_audio(MachineConfig& config, ConfigFaults& faults);

/// The frequency of an expression over the config's clocks, or nothing if one of them is faulty.
std::optional<Frequency> clock_frequency(const MachineConfig& config, const ConfigNode& expression);

/// One entry of a `known` list. Its size is `socket_size` unless it gives a smaller one.
KnownRom read_known_rom(const ConfigNode& node, std::size_t socket_size, ConfigFaults& faults);
/// The same, for a socket that takes part of an image of up to `largest` bytes.
KnownRom read_known_rom(const ConfigNode& node, std::size_t socket_size, std::size_t largest,
                        ConfigFaults& faults);

/// Splits "part.terminal". `part` is null if its type is faulty.
struct PartReference {
    /// Throws ConfigFault if there is no such part.
    PartReference(const MachineConfig& config, std::string_view text, const SourcePosition& at);

    /// "unknown NOUN 'part.terminal'", with a hint from the terminals that there are.
    template <typename T>
    ConfigFault unknown(std::string_view noun, const std::vector<Terminal<T>>& terminals) const {
        std::vector<std::string> names;
        names.reserve(terminals.size());
        for (const auto& terminal : terminals)
            names.push_back(terminal.name);
        return unknown(noun, names);
    }
    ConfigFault unknown(std::string_view noun, std::vector<std::string> terminals) const;

    const PartConfig* part = nullptr;
    Endpoint endpoint;
    SourcePosition position;
};

/// Letters, digits, '_' and '-', starting with a letter.
bool is_config_name(std::string_view name);

/// A number of bytes: 2048, "2K" or "1M".
i64 size_in_config(const ConfigNode& node, i64 min, i64 max);
/// The shortest way to write a size in a config.
std::string size_text(i64 bytes);

} // namespace wirewrap
