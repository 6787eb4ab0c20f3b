#pragma once

#include "machines/config/config_file.hpp"

namespace wirewrap {

/// A machine or an add-on that can be asked for by name.
struct CatalogEntry {
    std::string name;
    std::string title;
    std::string family;               ///< of a machine
    std::vector<std::string> lineage; ///< of a machine: what `fits` may name
    std::vector<std::string> fits;    ///< of an add-on; none means any machine
    std::vector<std::string> sockets; ///< of an add-on
    std::filesystem::path path;       ///< empty for a shipped one
    bool is_default = false;          ///< the file says `default = true`
    bool faulty = false;              ///< the file cannot be read; `wirewrap check` says why
    std::string description;          ///< one line, for menus; may be empty

    bool fits_lineage(const std::vector<std::string>& machine_lineage) const;
};

/// A file and all that it extends, the furthest base first.
using ConfigChain = std::vector<ConfigFile>;

/// Reads a machine or an add-on, by name or path. A user's file hides a shipped one of its name.
/// Throws Error if there is none such, and ConfigError if its files cannot all be read.
ConfigChain read_chain(ConfigKind kind, const std::string& name_or_path, ConfigFaults& faults);

/// A file is an add-on if it or a base says `fits` or `socket`, or if its folder is "addons".
ConfigKind kind_of_config(const std::string& name_or_path);

CatalogEntry summarize(const ConfigChain& chain);

/// The user's and the shipped ones, by name. Abstract ones are left out.
std::vector<CatalogEntry> list_configs(ConfigKind kind);

/// The name of the machine that says `default = true`; a user's comes before the shipped one.
std::string default_machine();

} // namespace wirewrap
