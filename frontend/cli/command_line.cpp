#include "frontend/cli/command_line.hpp"

#include "components/core/error.hpp"
#include "components/host/files.hpp"
#include "frontend/cli/subcommands.hpp"
#include "frontend/session/arguments.hpp"

#include <sstream>

namespace wirewrap {

namespace {

/// One option, with what it does to the Options. They are applied in the order given.
struct OptionRule {
    OptionSyntax syntax;
    void (*apply)(Options& options, const std::string& value);
};

void add_rom(Options& options, const std::string& value) {
    const std::size_t equals = value.find('=');
    if (equals == 0 || equals == std::string::npos || equals + 1 == value.size())
        throw Error("--rom takes PART=FILE, such as rom={}", value);
    options.request.roms[value.substr(0, equals)] = value.substr(equals + 1);
}

void add_rom_folder(Options& options, const std::string& value) {
    if (std::error_code error; !std::filesystem::exists(value, error))
        throw Error("--rom-dir {}: there is no such folder", value);
    options.rom_folders.emplace_back(value);
}

void choose_firmware(Options& options, const std::string& value) {
    options.request.firmware = parse_firmware(value, "--firmware");
}

void add_script(Options& options, const std::string& path) {
    std::istringstream lines(read_text_file(path));
    options.script_files.emplace_back(path);
    int number = 0;
    for (std::string line; std::getline(lines, line);)
        options.script.push_back({line, fmt::format("{}:{}: ", path, ++number)});
}

void choose_gdb_port(Options& options, const std::string& value) {
    options.gdb_port = static_cast<u16>(parse_number(value, "--gdb PORT", 0, 0xFFFF));
}

constexpr OptionRule option_rules[] = {
    {{"machine,m", "NAME|FILE.toml", "The machine to run; a FILE chooses one otherwise"},
     [](Options& options, const std::string& value) { options.request.machine = value; }},
    {{"with", "ADDON", "Fit an add-on, by name or path; repeatable"},
     [](Options& options, const std::string& value) { options.request.addons.push_back(value); }},
    {{"set", "PART.KEY=VALUE", "Override one parameter; repeatable"},
     [](Options& options, const std::string& value) { options.request.settings.push_back(value); }},
    {{"rom", "PART=FILE", "Use this file in that socket, whatever its hash"}, add_rom},
    {{"rom-dir", "DIR", "Also search here for original ROMs; so does WIREWRAP_ROMS"},
     add_rom_folder},
    {{"firmware", "auto|original|builtin", "auto takes an original ROM if one is found"},
     choose_firmware},
    {{"read-only", "", "The machine may write to its media, but no image file changes"},
     [](Options& options, const std::string&) { options.read_only = true; }},
    {{"resume", "", "Start where the window was last closed"},
     [](Options& options, const std::string&) { options.resume = true; }},
    {{"headless", "", "No window or sound device; run unthrottled, then exit"},
     [](Options& options, const std::string&) { options.headless = true; }},
    {{"gdb", "PORT", "Wait, paused, for a GDB remote client on 127.0.0.1"}, choose_gdb_port},
    {{"symbols", "FILE", "Load an assembler's symbol or map file; repeatable"},
     [](Options& options, const std::string& value) { options.symbol_files.emplace_back(value); }},
    {{"watch", "", "Reload each FILE, and the symbols, when they are rebuilt"},
     [](Options& options, const std::string&) { options.watch = true; }},
    {{"do", "COMMAND", "Run a command; repeatable"},
     [](Options& options, const std::string& value) {
         options.script.push_back({value, ""});
     }},
    {{"script", "FILE", "Run the commands in a file, one a line"}, add_script},
    {{"stdin", "", "After those, take commands from standard input"},
     [](Options& options, const std::string&) { options.commands_from_stdin = true; }},
    {{"help,h", "", "Show this help"}, nullptr},
    {{"version", "", "Show the version"}, nullptr},
};

void print_help(std::ostream& out) {
    out << "Usage: wirewrap [OPTIONS] [FILE...]\n\n"
           "A FILE is any program, disk, tape, archive or saved state.\n\nOptions:\n";
    for (const OptionRule& rule : option_rules)
        print_help_row(out, rule.syntax);
    out << "\nSubcommands:\n";
    for (const Subcommand& subcommand : subcommands())
        print_help_row(out, fmt::format("{} {}", subcommand.name, subcommand.usage),
                       subcommand.help);
}

} // namespace

std::vector<OptionSyntax> program_options() {
    std::vector<OptionSyntax> syntax;
    for (const OptionRule& rule : option_rules)
        syntax.push_back(rule.syntax);
    return syntax;
}

std::optional<Options> apply_options(std::span<const GivenOption> given, std::ostream& out) {
    Options options;
    for (const auto& [name, value] : given) {
        if (name == "help") {
            print_help(out);
            return std::nullopt;
        }
        if (name == "version") {
            out << "wirewrap " WIREWRAP_VERSION "\n";
            return std::nullopt;
        }
        if (name.empty())
            options.files.emplace_back(value);
        for (const OptionRule& rule : option_rules)
            if (rule.syntax.long_name() == name)
                rule.apply(options, value);
    }
    return options;
}

std::optional<Options> parse_command_line(std::span<const std::string> arguments,
                                          std::ostream& out) {
    return apply_options(split_options(program_options(), arguments, "wirewrap"), out);
}

} // namespace wirewrap
