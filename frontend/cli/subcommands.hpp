#pragma once

#include "frontend/main.hpp"

#include <iosfwd>
#include <span>
#include <string>
#include <string_view>

namespace wirewrap {

/// A use of the program that runs no machine, such as `wirewrap image`.
struct Subcommand {
    std::string_view name;
    std::string_view usage;
    std::string_view help;
    /// Takes the arguments after the name, and returns the exit status.
    int (*run)(std::span<const std::string> arguments, std::ostream& out,
               const FactorySetup& setup);
};

std::span<const Subcommand> subcommands();
/// The one that the first argument names, or null.
const Subcommand* find_subcommand(std::span<const std::string> arguments);

} // namespace wirewrap
