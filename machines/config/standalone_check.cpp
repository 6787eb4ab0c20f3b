#include "machines/config/standalone_check.hpp"

#include "components/core/suggestion.hpp"
#include "machines/config/slips.hpp"

#include <algorithm>
#include <set>

namespace wirewrap {

namespace {

/// The machine of that name, or else the default one or the first that descends from it.
std::string machine_for_fit(const ConfigNode& fit, const std::vector<CatalogEntry>& machines) {
    std::vector<std::string> names;
    const CatalogEntry* chosen = nullptr;
    for (const CatalogEntry& machine : machines) {
        if (machine.name == fit.text())
            return machine.name;
        if (std::ranges::count(machine.lineage, fit.text()) != 0 && (!chosen || machine.is_default))
            chosen = &machine;
        for (const std::string& name : machine.lineage)
            if (std::ranges::count(names, name) == 0)
                names.push_back(name);
    }
    if (chosen == nullptr)
        throw ConfigFault(
            fit.at, "no machine or family is named '{}'{}", fit.text(),
            suggestion(fit.text(), names).value_or("; name the machine's file with --machine"));
    return chosen->name;
}

std::vector<std::string> machines_to_try(const std::string& addon) {
    ConfigFaults faults;
    const ConfigChain chain = read_chain(ConfigKind::addon, addon, faults);
    const ConfigNode* fits = nullptr;
    for (const ConfigFile& file : chain)
        fits = file.root.find("fits") != nullptr ? file.root.find("fits") : fits;
    if (fits == nullptr || fits->items().empty())
        return {default_machine()};

    const std::vector<CatalogEntry> machines = MachineFactory::machines();
    std::vector<std::string> chosen;
    bool all_known = true;
    for (const ConfigNode& fit : fits->items())
        all_known &= faults.attempt([&] { chosen.push_back(machine_for_fit(fit, machines)); });
    if (!all_known)
        faults.throw_if_any();
    std::ranges::sort(chosen);
    chosen.erase(std::ranges::unique(chosen).begin(), chosen.end());
    return chosen;
}

/// A base that leaves even the CPU to others, or one for add-ons, can be checked no further.
bool check_if_incomplete(ConfigKind kind, const std::string& name_or_path) {
    ConfigFaults faults;
    const ConfigChain chain = read_chain(kind, name_or_path, faults);
    const bool has_cpu = std::ranges::any_of(
        chain, [](const ConfigFile& file) { return file.root.section("parts").contains("cpu"); });
    if (!chain.back().flag("abstract") || (kind == ConfigKind::machine && has_cpu))
        return false;
    faults.throw_if_any();
    return true;
}

bool is_only_a_base(const std::string& machine) {
    ConfigFaults ignored;
    return read_chain(ConfigKind::machine, machine, ignored).back().flag("abstract");
}

/// Calls `check` with the request for each machine to try, and returns an add-on's hosts.
std::vector<std::string>
check_each_machine(const std::string& name_or_path, MachineRequest context,
                   const std::function<void(const MachineRequest&)>& check) {
    const ConfigKind kind =
        context.machine.empty() ? kind_of_config(name_or_path) : ConfigKind::addon;
    if (check_if_incomplete(kind, name_or_path))
        return {};
    if (kind == ConfigKind::machine) {
        context.machine = name_or_path;
        check(context);
        return {};
    }
    std::vector<std::string> machines =
        context.machine.empty() ? machines_to_try(name_or_path) : std::vector{context.machine};
    context.addons.push_back(name_or_path);
    for (const std::string& machine : machines) {
        context.machine = machine;
        check(context);
    }
    return machines;
}

} // namespace

std::vector<std::string> check_config(const MachineFactory& factory,
                                      const std::string& name_or_path, MachineRequest context) {
    return check_each_machine(name_or_path, std::move(context),
                              [&](const MachineRequest& request) { factory.check(request); });
}

std::vector<std::string> check_config(const MachineFactory& factory,
                                      const std::string& name_or_path, MachineRequest context,
                                      const std::function<void(const std::string&)>& warn) {
    std::set<std::string> given;
    return check_each_machine(name_or_path, std::move(context), [&](const MachineRequest& request) {
        ConfigFaults faults;
        const std::shared_ptr<const MachineConfig> config = factory.check(request);
        const std::vector<std::string> warnings = find_slips(*config, faults);
        // A base may leave its parts for others to map.
        if (!is_only_a_base(request.machine))
            for (const std::string& warning : warnings)
                if (given.insert(warning).second)
                    warn(warning);
        faults.throw_if_any();
    });
}

} // namespace wirewrap
