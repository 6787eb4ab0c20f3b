#pragma once

#include "frontend/main.hpp"

#include <iosfwd>
#include <span>
#include <string>

namespace wirewrap {

namespace exit_status {
inline constexpr int success = 0;
inline constexpr int command_failed = 1;
inline constexpr int bad_input = 2;
} // namespace exit_status

/// The whole program: results go to `out`, logs and errors to `log`. Returns the exit status.
int run_program(std::span<const std::string> arguments, std::ostream& out, std::ostream& log,
                const FactorySetup& setup = {});

} // namespace wirewrap
