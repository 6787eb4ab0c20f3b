#include "frontend/session/other_machine.hpp"

#include "frontend/session/session.hpp"
#include "machines/roms/missing_roms.hpp"

namespace wirewrap {

std::optional<CatalogEntry> machine_of_another_family(Session& session) {
    MachineFactory& factory = session.factory();
    std::vector<CatalogEntry> machines = MachineFactory::machines();
    std::erase_if(machines, [&](const CatalogEntry& entry) {
        return entry.faulty || entry.family == session.machine().info().config->family;
    });
    if (machines.empty())
        return std::nullopt;
    const auto rank = [&](const CatalogEntry& entry) {
        const bool is_namesake = entry.name == entry.family;
        return std::tuple(entry.is_default,
                          is_namesake && missing_roms(factory, entry.name).empty(), is_namesake);
    };
    return std::ranges::max(machines, {}, rank);
}

} // namespace wirewrap
