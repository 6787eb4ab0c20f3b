#include "frontend/cli/config_subcommands.hpp"

#include "components/host/text.hpp"
#include "frontend/cli/command_line.hpp"
#include "frontend/cli/program.hpp"
#include "frontend/describe/reports.hpp"
#include "frontend/describe/text_table.hpp"
#include "machines/config/standalone_check.hpp"
#include "machines/roms/missing_roms.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>
#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

struct SubcommandSyntax {
    std::string_view usage;
    std::string_view explanation;
    std::size_t least_operands = 0;
    std::size_t most_operands = 0;
    std::vector<std::string> formats; ///< options that choose what is written
};

struct SubcommandCall {
    Options options;
    std::vector<std::string> operands;
    std::string format; ///< empty for the plain one
};

/// A factory with the parts that this program adds.
struct OwnFactory : MachineFactory {
    OwnFactory(const SubcommandCall& call, const FactorySetup& setup)
        : MachineFactory(call.options.rom_folders) {
        if (setup)
            setup(*this);
    }
};

/// Takes the program's own options, such as --with and --rom-dir. Nothing if help was given.
std::optional<SubcommandCall> parse_call(const SubcommandSyntax& syntax,
                                         std::span<const std::string> arguments,
                                         std::ostream& out) {
    SubcommandCall call;
    std::vector<OptionSyntax> known = program_options();
    for (const std::string& format : syntax.formats)
        known.push_back({std::string_view(format).substr(2)});
    std::optional<Options> options;
    try {
        const std::vector<GivenOption> given = split_options(known, arguments, "wirewrap");
        for (const GivenOption& option : given) {
            if (option.name == "help") {
                out << fmt::format("Usage: wirewrap {}\n\n{}\n", syntax.usage, syntax.explanation);
                return std::nullopt;
            }
            if (std::ranges::count(syntax.formats, "--" + option.name) != 0)
                call.format = "--" + option.name;
        }
        options = apply_options(given, out);
    } catch (const Error& error) {
        throw Error("{}\nUsage: wirewrap {}", error.what(), syntax.usage);
    }
    if (!options)
        return std::nullopt;
    call.options = std::move(*options);
    call.operands.assign(call.options.files.begin(), call.options.files.end());
    if (call.operands.size() < syntax.least_operands ||
        call.operands.size() > syntax.most_operands || !call.options.script.empty() ||
        call.options.gdb_port)
        throw Error("usage: wirewrap {}", syntax.usage);
    return call;
}

/// The machine may be an operand, or come by --machine.
MachineRequest request_of(const SubcommandCall& call) {
    MachineRequest request = call.options.request;
    if (!call.operands.empty())
        request.machine = call.operands.front();
    return request;
}

std::string catalog_note(const CatalogEntry& entry) {
    if (entry.faulty)
        return fmt::format("faulty; see `wirewrap check {}`", entry.path.string());
    return entry.path;
}

/// Those that lack a ROM come apart.
std::string machine_listing(MachineFactory& factory) {
    const std::string usual = default_machine();
    TextRows ready;
    TextRows lacking;
    for (const CatalogEntry& machine : MachineFactory::machines()) {
        const std::string title = machine.title + (machine.name == usual ? " (the default)" : "");
        const std::vector<std::string> missing = missing_roms(factory, machine.name);
        if (missing.empty())
            ready.push_back({machine.name, title, catalog_note(machine)});
        else
            lacking.push_back(
                {machine.name, title, "needs " + spoken_list(missing), catalog_note(machine)});
    }
    return text_table("Machines, for --machine", ready) +
           text_table("Machines that lack a ROM; see `wirewrap roms`", lacking);
}

std::string addon_listing(std::string_view heading, const std::vector<CatalogEntry>& addons) {
    TextRows rows;
    rows.reserve(addons.size());
    for (const CatalogEntry& addon : addons)
        rows.push_back({addon.name, addon.title,
                        addon.fits.empty() ? "" : "fits " + joined_words(addon.fits),
                        addon.sockets.empty() ? "" : "socket " + joined_words(addon.sockets),
                        catalog_note(addon)});
    return rows.empty() ? fmt::format("\n{}: none\n", heading) : text_table(heading, rows);
}

void list_roms(MachineFactory& factory, std::ostream& out) {
    std::map<std::string, TextRows> groups;
    for (const RomSighting& sighting : factory.survey_roms())
        groups[fmt::format("'{}' of {}", sighting.socket, joined_words(sighting.users))].push_back(
            {sighting.rom.name, sighting.place.empty() ? "missing" : "found",
             sighting.place.empty() ? "SHA-1 " + sighting.rom.sha1 : sighting.place});
    out << "Built-in firmware stands in for the missing ROMs of the SAM and the VZ.\n";
    for (const auto& [heading, rows] : groups)
        out << text_table(printable_text(heading), rows);
    TextRows folders;
    for (const std::filesystem::path& folder : factory.rom_folders())
        folders.push_back({folder});
    out << text_table("Searched by hash, through subfolders and archives", folders)
        << "\n`wirewrap roms import PATH` copies the ones in a file, folder or archive to the "
           "last.\nThe SAM's ROM may be freely distributed. It comes with SimCoupe, and is at\n"
           "https://github.com/simonowen/simcoupe/raw/main/Resource/samcoupe.rom\n";
}

void import_roms_from(MachineFactory& factory, const std::string& source, std::ostream& out) {
    const std::vector<ImportedRom> imported = factory.import_roms(source);
    if (imported.empty())
        throw Error("{}: no known ROM is there; `wirewrap roms` lists those, and --rom PART=FILE "
                    "takes any other",
                    printable_text(source));
    for (const ImportedRom& rom : imported)
        out << printable_text(fmt::format("{}: {} {}", rom.name,
                                          rom.is_new ? "copied to" : "already in",
                                          rom.file.string()))
            << '\n';
}

/// Goes on after a fault, so that one run tells all.
int for_each_operand(std::span<const std::string> operands,
                     const std::function<void(const std::string&)>& action) {
    int status = exit_status::success;
    for (const std::string& operand : operands) {
        try {
            action(operand);
        } catch (const Error& error) {
            spdlog::error("{}", error.what());
            status = exit_status::bad_input;
        }
    }
    return status;
}

} // namespace

int run_machines_command(std::span<const std::string> arguments, std::ostream& out,
                         const FactorySetup& setup) {
    const auto call = parse_call({"machines [MACHINE]",
                                  "Lists the machines and the add-ons, or the add-ons that fit one "
                                  "machine.",
                                  0, 1},
                                 arguments, out);
    if (!call)
        return exit_status::success;
    OwnFactory factory(*call, setup);
    if (const MachineRequest request = request_of(*call); !request.machine.empty()) {
        const auto config = factory.resolve(request);
        const std::string heading = "Add-ons that fit " + printable_text(config->name);
        out << addon_listing(heading, MachineFactory::addons_for(*config)).substr(1);
        return exit_status::success;
    }
    out << machine_listing(factory).substr(1)
        << addon_listing("Add-ons, for --with", list_configs(ConfigKind::addon))
        << text_table("Your own go in", {{user_machines_folder()}, {user_addons_folder()}});
    return exit_status::success;
}

int run_parts_command(std::span<const std::string> arguments, std::ostream& out,
                      const FactorySetup& setup) {
    const SubcommandSyntax syntax{
        "parts [TYPE | --markdown | --schema]",
        "Lists the part types, or shows the parameters and pins of one.\n"
        "--markdown writes the reference page of them all, and --schema a "
        "JSON Schema of configs.",
        0,
        1,
        {"--markdown", "--schema"}};
    const auto call = parse_call(syntax, arguments, out);
    if (!call)
        return exit_status::success;
    OwnFactory factory(*call, setup);
    const PartRegistry& registry = factory.parts();
    if (call->operands.empty())
        out << (call->format == "--markdown" ? parts_reference(registry)
                : call->format == "--schema" ? config_schema(registry)
                                             : part_list(registry));
    else if (call->format.empty())
        out << part_details(registry.get(call->operands.front()));
    else
        throw Error("usage: wirewrap {}", syntax.usage);
    return exit_status::success;
}

int run_check_command(std::span<const std::string> arguments, std::ostream& out,
                      const FactorySetup& setup) {
    const auto call = parse_call(
        {"check FILE.toml... [--machine MACHINE] [--with ADDON] [--set PART.KEY=VALUE]",
         "Reports every fault in each machine or add-on, as FILE:LINE:COLUMN: cause.\n"
         "Likely slips are warnings, which leave the exit status 0.\n"
         "An add-on is tried on MACHINE, or else on a machine for each name in its `fits`.",
         1, SIZE_MAX},
        arguments, out);
    if (!call)
        return exit_status::success;
    const OwnFactory factory(*call, setup);
    return for_each_operand(call->operands, [&](const std::string& config) {
        const std::vector<std::string> hosts =
            check_config(factory, config, call->options.request,
                         [](const std::string& warning) { spdlog::warn("{}", warning); });
        out << printable_text(config + ": OK" + (hosts.empty() ? "" : " on " + spoken_list(hosts)))
            << '\n';
    });
}

int run_describe_command(std::span<const std::string> arguments, std::ostream& out,
                         const FactorySetup& setup) {
    const auto call = parse_call(
        {"describe [MACHINE] [--with ADDON] [--set PART.KEY=VALUE] [--graphviz | --toml]",
         "Shows a machine's clocks, parts, memory and port maps, wires and mix.\n"
         "--graphviz writes them as a diagram for `dot`, and --toml as one config that needs no "
         "other.",
         0,
         1,
         {"--graphviz", "--dot", "--toml"}},
        arguments, out);
    if (!call)
        return exit_status::success;
    const OwnFactory factory(*call, setup);
    const auto config = factory.check(request_of(*call));
    out << (call->format.empty()       ? machine_description(*config)
            : call->format == "--toml" ? config->flattened_text()
                                       : machine_diagram(*config));
    return exit_status::success;
}

int run_roms_command(std::span<const std::string> arguments, std::ostream& out,
                     const FactorySetup& setup) {
    const SubcommandSyntax syntax{
        "roms [--rom-dir DIR] | roms import PATH...",
        "Shows which original ROMs are found, or copies the known ones from "
        "files, folders\nand archives to your ROM folder.",
        0, SIZE_MAX};
    const auto call = parse_call(syntax, arguments, out);
    if (!call)
        return exit_status::success;
    OwnFactory factory(*call, setup);
    if (call->operands.empty()) {
        list_roms(factory, out);
        return exit_status::success;
    }
    if (call->operands.front() != "import" || call->operands.size() == 1)
        throw Error("usage: wirewrap {}", syntax.usage);
    return for_each_operand(std::span(call->operands).subspan(1), [&](const std::string& source) {
        import_roms_from(factory, source, out);
    });
}

} // namespace wirewrap
