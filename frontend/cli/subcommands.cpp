#include "frontend/cli/subcommands.hpp"

#include "frontend/cli/config_subcommands.hpp"
#include "frontend/image/image_command.hpp"
#include "frontend/session/command.hpp"

#include <ostream>

namespace wirewrap {

namespace {

int list_commands(std::span<const std::string> /*arguments*/, std::ostream& out,
                  const FactorySetup& /*setup*/) {
    out << CommandTable::standard().summary();
    return 0;
}

int run_image(std::span<const std::string> arguments, std::ostream& out,
              const FactorySetup& setup) {
    MachineFactory factory;
    if (setup)
        setup(factory);
    return run_image_command(arguments, out, factory.formats());
}

constexpr Subcommand all_subcommands[] = {
    {"machines", "[MACHINE]", "List the machines, and the add-ons that fit them",
     run_machines_command},
    {"parts", "[TYPE]", "List what machines can be built from", run_parts_command},
    {"check", "FILE.toml...", "Report every fault in a config", run_check_command},
    {"describe", "[MACHINE] [--graphviz]", "Show a machine's parts, maps and wires",
     run_describe_command},
    {"roms", "[import PATH...]", "Show which original ROMs are found, or copy them in",
     run_roms_command},
    {"image", "ACTION ...", "Work on disks, tapes and programs; see image --help", run_image},
    {"commands", "", "List the commands for --do, scripts and the console", list_commands},
};

} // namespace

std::span<const Subcommand> subcommands() {
    return all_subcommands;
}

const Subcommand* find_subcommand(std::span<const std::string> arguments) {
    for (const Subcommand& subcommand : all_subcommands)
        if (!arguments.empty() && arguments.front() == subcommand.name)
            return &subcommand;
    return nullptr;
}

} // namespace wirewrap
