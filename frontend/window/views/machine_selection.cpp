#include "frontend/window/views/machine_selection.hpp"

#include "frontend/session/session.hpp"
#include "machines/roms/missing_roms.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

using Choice = MachineSelection::Choice;

bool lists_reference(const std::vector<Choice>& choices, const std::string& reference) {
    return std::ranges::count(choices, reference, &Choice::reference) != 0;
}

} // namespace

MachineSelection::MachineSelection(Session& session) : session_(session) {
    list_machines();
    choose_machine(session.instance().identity);
}

void MachineSelection::list_machines() {
    for (const CatalogEntry& entry : MachineFactory::machines())
        machines_.push_back({entry, entry.name, missing_roms(session_.factory(), entry.name)});
    // One that was started by its path is in no list, but the user may want it back.
    for (const auto& instance : session_.instances()) {
        const MachineInfo& info = instance->machine->info();
        if (!lists_reference(machines_, instance->identity))
            machines_.push_back({{info.name, info.title, info.config->family}, instance->identity});
        std::ranges::find(machines_, instance->identity, &Choice::reference)->missing.clear();
    }
    std::map<std::string, bool> family_starts;
    for (const Choice& choice : machines_)
        family_starts[choice.entry.family] |= choice.missing.empty();
    const std::string current = session_.machine().info().config->family;
    std::ranges::stable_sort(machines_, {}, [&](const Choice& choice) {
        const CatalogEntry& entry = choice.entry;
        return std::tuple(entry.family != current, !family_starts[entry.family],
                          entry.family.empty(), entry.family, !entry.is_default);
    });
}

void MachineSelection::choose_machine(const std::string& reference) {
    const MachineInstance* kept = session_.find_instance(reference);
    request_ = {reference, kept != nullptr ? kept->request.addons : std::vector<std::string>{}};
    addons_.clear();
    try {
        list_addons();
    } catch (const Error& error) {
        fault_ = error.what();
        return;
    }
    check();
}

void MachineSelection::list_addons() {
    const MachineInstance* kept = session_.find_instance(request_.machine);
    const auto config = kept != nullptr ? kept->machine->info().config
                                        : session_.factory().resolve({request_.machine});
    for (const CatalogEntry& entry : MachineFactory::addons_for(*config))
        addons_.push_back({entry, entry.name});
    for (const std::string& fitted : request_.addons)
        if (!lists_reference(addons_, fitted))
            addons_.push_back({{fitted, std::filesystem::path(fitted).filename()}, fitted});
    std::ranges::stable_sort(addons_, {}, [](const Choice& addon) {
        const std::vector<std::string>& sockets = addon.entry.sockets;
        return std::pair(sockets.empty(), sockets.empty() ? "" : sockets.front());
    });
}

bool MachineSelection::has(const Choice& addon) const {
    return std::ranges::count(request_.addons, addon.reference) != 0;
}

void MachineSelection::toggle(const Choice& addon) {
    if (std::erase(request_.addons, addon.reference) == 0) {
        for (const Choice& other : addons_)
            if (std::ranges::find_first_of(other.entry.sockets, addon.entry.sockets) !=
                other.entry.sockets.end())
                std::erase(request_.addons, other.reference);
        request_.addons.push_back(addon.reference);
    }
    check();
}

void MachineSelection::check() {
    fault_.clear();
    if (session_.find_instance(request_.machine) != nullptr && !restarts())
        return;
    const Choice& machine = *std::ranges::find(machines_, request_.machine, &Choice::reference);
    if (!machine.missing.empty())
        fault_ = fmt::format("It needs a ROM that wirewrap does not have: {}. Import it with "
                             "Machine → Firmware.",
                             fmt::join(machine.missing, ", "));
    try {
        session_.factory().resolve(request_);
    } catch (const Error& error) {
        fault_ = error.what();
    }
}

bool MachineSelection::restarts() const {
    const MachineInstance* kept = session_.find_instance(request_.machine);
    return kept != nullptr && !std::ranges::is_permutation(kept->request.addons, request_.addons);
}

std::string MachineSelection::command() const {
    std::string line = "use " + request_.machine;
    for (const std::string& addon : request_.addons)
        line += " + " + addon;
    return line;
}

} // namespace wirewrap
