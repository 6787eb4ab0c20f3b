#include "frontend/commands/groups.hpp"
#include "frontend/opening/booting.hpp"
#include "frontend/session/other_machine.hpp"
#include "frontend/session/session.hpp"

#include <ostream>

namespace wirewrap {

namespace {

/// What the current machine was asked for as, with its name spelt out.
MachineRequest current_request(const Session& session) {
    MachineRequest request = session.instance().request;
    if (request.machine.empty())
        request.machine = session.machine().info().name;
    return request;
}

std::string addon_name(const std::string& name_or_path) {
    return name_or_path.ends_with(".toml") ? std::filesystem::path(name_or_path).stem().native()
                                           : name_or_path;
}

bool remove_addon(MachineRequest& request, const std::string& name) {
    return std::erase_if(request.addons,
                         [&](const std::string& addon) { return addon_name(addon) == name; }) != 0;
}

void restart_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.start(current_request(session));
}

void fit_command(Session& session, Arguments& arguments) {
    const std::string addon = arguments.rest("ADDON");
    MachineRequest request = current_request(session);
    remove_addon(request, addon_name(addon));
    const MachineConfig& config = *session.machine().info().config;
    for (const CatalogEntry& entry : MachineFactory::addons_for(config))
        for (const std::string& socket : entry.sockets)
            if (entry.name == addon && config.sockets.contains(socket))
                remove_addon(request, config.sockets.at(socket));
    request.addons.push_back(addon);
    session.start(request);
}

void unfit_command(Session& session, Arguments& arguments) {
    const std::string addon = arguments.rest("ADDON");
    MachineRequest request = current_request(session);
    if (!remove_addon(request, addon_name(addon)))
        throw Error("{} has no add-on '{}' fitted", session.machine().info().name, addon);
    session.start(request);
}

void firmware_command(Session& session, Arguments& arguments) {
    MachineRequest request = current_request(session);
    request.firmware = parse_firmware(arguments.rest("auto|original|builtin"), "firmware");
    session.start(request);
}

void import_roms_command(Session& session, Arguments& arguments) {
    for (const ImportedRom& rom : session.factory().import_roms(arguments.rest("PATH")))
        session.out() << (rom.is_new ? "imported " : "already had ") << rom.name << '\n';
    const MachineRequest request = current_request(session);
    auto rebuilt = session.factory().build(request);
    if (!std::ranges::equal(rebuilt->info().roms, session.machine().info().roms, {},
                            &FittedRom::sha1, &FittedRom::sha1) &&
        !boot_inserted_medium(session))
        session.install(session.prepare_instance(request, std::move(rebuilt)));
}

void switch_next_command(Session& session, Arguments& arguments) {
    arguments.end();
    const auto& instances = session.instances();
    if (instances.size() > 1)
        return session.switch_to(std::string(instances.front()->identity));
    const auto other = machine_of_another_family(session);
    if (!other)
        throw CommandFailure("there is no other machine to switch to");
    session.switch_to(other->name);
}

} // namespace

void add_fitting_commands(CommandTable& table) {
    table.add({"restart", "", "Build the machine afresh from its config, keeping the media",
               restart_command});
    table.add(
        {"fit", "ADDON", "Restart with an add-on, in place of any in its socket", fit_command});
    table.add({"unfit", "ADDON", "Restart without an add-on", unfit_command});
    table.add(
        {"firmware", "auto|original|builtin", "Restart with that firmware", firmware_command});
    table.add({"import-roms", "PATH", "Keep the known ROMs found there, and restart if they fit",
               import_roms_command});
    table.add({"switch-next", "", "Switch to the machine left longest ago, or to another family",
               switch_next_command});
}

} // namespace wirewrap
