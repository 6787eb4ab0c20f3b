#pragma once

#include "machines/config/faults.hpp"

#include <filesystem>

namespace wirewrap {

/// The newest `format` that this version reads.
constexpr int config_format = 1;

enum class ConfigKind : u8 { machine, addon };

/// Where one config file is.
struct ConfigLocation {
    std::string name;           ///< without folder or extension
    std::filesystem::path path; ///< empty for a shipped one
    std::string embedded;       ///< a shipped one's name among the embedded files

    std::string label() const { return path.empty() ? embedded : path.string(); }
};

/// One file as it is written. Its top-level keys are known ones, of the right kinds.
struct ConfigFile {
    ConfigLocation location;
    ConfigNode root;

    bool flag(std::string_view key) const;
    /// Empty if the key is not there.
    std::string text(std::string_view key) const;
    /// For a key that takes one name or a list.
    std::vector<std::string> names(std::string_view key) const;
    /// Its `name`, or failing that the file's.
    std::string title() const;
};

/// Faulty top-level keys go to `faults` and are left out. Throws ConfigFault if nothing more can be
/// made of the file.
ConfigFile parse_config(ConfigLocation location, std::string_view text, ConfigFaults& faults);

/// The same, from where the file is. Throws Error if it cannot be read.
ConfigFile read_config(const ConfigLocation& location, ConfigFaults& faults);

/// Throws Error unless it is an ordinary file: reading a pipe or a device might never end.
void require_ordinary_file(const std::filesystem::path& path);

/// Reads a file that a config names, with that check.
Bytes read_ordinary_file(const std::filesystem::path& path, std::size_t limit);

/// A path that a config gives, as seen from the folder of the file that gives it.
std::filesystem::path path_in_config(const ConfigNode& node);

} // namespace wirewrap
