#pragma once

#include "machines/config/node.hpp"

namespace wirewrap {

/// Parses UTF-8 text. Throws ConfigFault at the first slip, or if the text is past the limits.
ConfigNode read_toml(std::string_view text, const std::shared_ptr<const ConfigSource>& source);

/// Text that read_toml turns into the same table.
std::string write_toml(const ConfigNode& table);

/// One value on one line, as TOML writes it.
std::string toml_text(const Value& value);

} // namespace wirewrap
