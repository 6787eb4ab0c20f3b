#pragma once

#include "frontend/options/option_parser.hpp"
#include "frontend/options/options.hpp"

#include <iosfwd>
#include <span>

namespace wirewrap {

/// Gives nothing if it has answered --help or --version on `out`. Throws Error for bad usage.
std::optional<Options> parse_command_line(std::span<const std::string> arguments,
                                          std::ostream& out);

/// The two halves of that, for a subcommand that takes these options and some of its own.
std::vector<OptionSyntax> program_options();
/// Passes over any that is not one of program_options().
std::optional<Options> apply_options(std::span<const GivenOption> given, std::ostream& out);

} // namespace wirewrap
