#include "frontend/subcommands.hpp"

#include "frontend/commands/command.hpp"
#include "frontend/image/image_command.hpp"

#include <ostream>

namespace wirewrap {

namespace {

int list_commands(std::span<const std::string> /*arguments*/, std::ostream& out) {
    out << CommandTable::standard().summary();
    return 0;
}

constexpr Subcommand all_subcommands[] = {
    {"image", "ACTION ...", "Work on disks, tapes and programs; see image --help",
     run_image_command},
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
