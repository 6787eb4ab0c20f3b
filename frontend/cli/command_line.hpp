#pragma once

#include "frontend/cli/options.hpp"

#include <iosfwd>
#include <span>

namespace wirewrap {

/// Gives nothing if it has answered --help or --version on `out`. Throws Error for bad usage.
std::optional<Options> parse_command_line(std::span<const std::string> arguments,
                                          std::ostream& out);

} // namespace wirewrap
