#include "frontend/session/saved_request.hpp"

#include "components/host/files.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/state_notes.hpp"
#include "machines/state/saved_config.hpp"

#include <ranges>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

/// Null if the configs are gone, or faulty.
std::shared_ptr<const MachineConfig> config_now(MachineFactory& factory,
                                                const MachineRequest& request) {
    try {
        return factory.resolve(request);
    } catch (const Error&) {
        return nullptr;
    }
}

bool is_same_machine(const MachineConfig* config, const MachineDefinition& saved) {
    return config != nullptr && config->self_contained_text() == saved.config;
}

bool has_its_files(const MachineConfig& config) {
    return std::ranges::all_of(files_named_by_parts(config), [](const auto& file) {
        std::error_code unreadable;
        return exists(file, unreadable);
    });
}

/// A state from elsewhere may well be of a config that is running now, from a file.
MachineRequest request_by_names(Session& session, const MachineDefinition& saved) {
    for (const auto& running : std::views::reverse(session.instances())) {
        const MachineInfo& info = running->machine->info();
        if (info.name == saved.name && info.addons == saved.addons &&
            is_same_machine(info.config.get(), saved))
            return {running->request.machine, running->request.addons, saved.settings};
    }
    return {saved.name, saved.addons, saved.settings};
}

} // namespace

MachineRequest request_for_saved(Session& session, MachineDefinition saved,
                                 const StateNotes* notes) {
    const bool is_noted = notes != nullptr && !notes->request.machine.empty();
    MachineRequest request = is_noted ? notes->request : request_by_names(session, saved);
    request.firmware =
        saved.firmware != Firmware::automatic ? saved.firmware : session.options().request.firmware;
    std::erase_if(request.roms, [](const auto& rom) {
        std::error_code unreadable;
        return !exists(rom.second, unreadable);
    });

    const auto config = config_now(session.factory(), request);
    // A shipped machine may have been improved since, and is still the same machine.
    const bool is_shipped = is_noted && config && config->files.empty();
    if ((is_shipped || is_same_machine(config.get(), saved)) && has_its_files(*config))
        saved.config.clear();
    else
        request.settings = saved.settings;
    if (is_noted && !saved.config.empty())
        spdlog::info(
            "the config of {} is gone, or differs from the state's; a restart keeps to the state's",
            saved.name);
    std::erase_if(saved.roms, [](const MachineDefinition::Rom& rom) {
        return rom.fitted.origin != FittedRom::Origin::file;
    });
    if (!saved.config.empty() || !saved.roms.empty())
        request.saved = std::make_shared<const MachineDefinition>(std::move(saved));
    return request;
}

MachineRequest with_full_paths(MachineRequest request) {
    const auto complete = [](std::string& config) {
        if (is_config_path(config))
            config = full_path(config);
    };
    complete(request.machine);
    std::ranges::for_each(request.addons, complete);
    for (auto& [socket, file] : request.roms)
        file = full_path(file);
    return request;
}

} // namespace wirewrap
