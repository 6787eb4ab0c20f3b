#pragma once

#include "frontend/main.hpp"

#include <iosfwd>
#include <span>
#include <string>

namespace wirewrap {

// The subcommands about configs and ROMs. Each takes the arguments after its name, and returns the
// exit status.

int run_machines_command(std::span<const std::string> arguments, std::ostream& out,
                         const FactorySetup& setup);
int run_parts_command(std::span<const std::string> arguments, std::ostream& out,
                      const FactorySetup& setup);
int run_check_command(std::span<const std::string> arguments, std::ostream& out,
                      const FactorySetup& setup);
int run_describe_command(std::span<const std::string> arguments, std::ostream& out,
                         const FactorySetup& setup);
int run_roms_command(std::span<const std::string> arguments, std::ostream& out,
                     const FactorySetup& setup);

} // namespace wirewrap
