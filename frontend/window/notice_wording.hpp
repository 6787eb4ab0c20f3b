#pragma once

#include <map>
#include <string>

namespace wirewrap {

/// The titles of machines and add-ons, by name.
using ConfigTitles = std::map<std::string, std::string, std::less<>>;

ConfigTitles read_config_titles();

/// A line of the log as the window says it: a file without its folder, titles in place of names,
/// and menus in place of terminal commands.
std::string in_window_words(std::string_view message, const ConfigTitles& titles);

/// Whether the status bar says it already.
bool is_in_status_bar(std::string_view message);

} // namespace wirewrap
