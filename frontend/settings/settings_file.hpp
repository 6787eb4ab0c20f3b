#pragma once

#include "frontend/settings/settings.hpp"

namespace wirewrap {

/// Keeps the settings in a TOML file. Its troubles are warnings, and never stop the program.
class SettingsFile {
public:
    /// A damaged file is set aside. One from a newer wirewrap is neither read nor replaced.
    explicit SettingsFile(std::filesystem::path path);

    /// As last read or saved.
    const Settings& settings() const { return settings_; }
    /// Writes only if something has changed.
    void save(const Settings& settings);

private:
    void read();
    void set_aside(std::string_view cause);

    std::filesystem::path path_;
    Settings settings_;
    bool may_write_ = true;
};

} // namespace wirewrap
