#pragma once

#include "machines/machine_factory.hpp"

namespace wirewrap {

/// Adds parts of your own to a factory. It is called for each factory that the program makes.
using FactorySetup = std::function<void(MachineFactory&)>;

/// The whole program, window and subcommands included. Returns its exit status.
int run_main(int argc, char** argv, const FactorySetup& setup = {});

} // namespace wirewrap
