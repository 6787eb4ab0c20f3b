#pragma once

#include "machines/config/config_file.hpp"

#include <set>

namespace wirewrap {

/// Lays config files over one another, to make the one document that says all that they do.
class ConfigMerger {
public:
    ConfigMerger(ConfigNode& document, ConfigFaults& faults)
        : document_(document), faults_(faults) {}

    /// Takes a machine's files or one add-on's, base first. The machine's come before any other.
    void merge(ConfigKind kind, const std::vector<ConfigFile>& chain);

    /// Where each "parts.NAME" or "clocks.NAME" that is gone was removed.
    const std::map<std::string, SourcePosition>& removals() const { return removals_; }

private:
    void merge_file(const ConfigNode& layer);
    void remove_entries(const ConfigNode& layer, std::string_view section);
    void disconnect(const std::string& part);
    void merge_part(ConfigNode& base, const ConfigNode& part);
    void merge_mapping(ConfigNode& base, const ConfigNode& mapping);
    void merge_wire(ConfigNode& base, const ConfigNode& wire) const;
    bool from_another_addon(const ConfigNode& node) const;

    ConfigNode& document_;
    ConfigFaults& faults_;
    ConfigKind kind_ = ConfigKind::machine;
    std::map<std::string, SourcePosition> removals_;
    std::set<const ConfigSource*> earlier_addons_;
};

/// Tables merge deeply, and anything else replaces. `false` removes an entry that is not a flag.
void merge_deeply(ConfigNode& base, const ConfigNode& layer);

/// The part in "!part.pin".
std::string_view part_named_by(std::string_view reference);

} // namespace wirewrap
