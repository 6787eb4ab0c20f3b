#include "machines/config/catalog.hpp"

#include "components/host/text.hpp"
#include "machines/config/limits.hpp"
#include "machines/embedded.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

using Locations = std::vector<ConfigLocation>;

constexpr std::string_view config_extension = ".toml";

std::string_view noun_for(ConfigKind kind) {
    return kind == ConfigKind::machine ? "machine" : "add-on";
}

bool names_a_path(std::string_view name) {
    return name.find('/') != std::string_view::npos || extension_of(name) == config_extension;
}

ConfigLocation host_location(const std::filesystem::path& path) {
    return {printable_text(path.stem().native()), path, ""};
}

Locations shipped_locations(ConfigKind kind) {
    Locations found;
    for (const EmbeddedFile& file : embedded_files()) {
        const bool is_addon = file.name.starts_with("configs/addons/");
        if (file.name.starts_with("configs/") && file.name.ends_with(config_extension) &&
            is_addon == (kind == ConfigKind::addon))
            found.push_back({std::filesystem::path(file.name).stem(), {}, std::string(file.name)});
    }
    return found;
}

/// The user's, then the shipped ones.
Locations named_locations(ConfigKind kind) {
    const auto folder = kind == ConfigKind::machine ? user_machines_folder() : user_addons_folder();
    Locations found;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error))
        if (extension_of(entry->path().native()) == config_extension &&
            !entry->path().filename().native().starts_with('.'))
            found.push_back(host_location(entry->path()));
    std::ranges::sort(found, {}, &ConfigLocation::name);
    std::ranges::move(shipped_locations(kind), std::back_inserter(found));
    return found;
}

std::vector<std::string> location_names(const Locations& locations) {
    std::vector<std::string> names;
    names.reserve(locations.size());
    for (const ConfigLocation& location : locations)
        names.push_back(printable_text(location.name));
    return names;
}

bool same_config_file(const ConfigLocation& first, const ConfigLocation& second) {
    std::error_code error;
    return first.path.empty() ? first.embedded == second.embedded
                              : std::filesystem::equivalent(first.path, second.path, error);
}

[[noreturn]] void throw_unknown_config(ConfigKind kind, const std::string& name) {
    const bool machine = kind == ConfigKind::machine;
    const std::string shown = printable_text(name);
    const auto others =
        location_names(named_locations(machine ? ConfigKind::addon : ConfigKind::machine));
    if (std::ranges::find(others, name) != others.end())
        throw Error("'{}' is {}", shown,
                    machine ? "an add-on, not a machine; fit it with --with"
                            : "a machine, not an add-on; choose it with --machine");
    std::vector<std::string> names;
    for (const CatalogEntry& entry : list_configs(kind))
        names.push_back(printable_text(entry.name));
    const std::string help = hint(name, names);
    throw Error("unknown {} '{}'{}", noun_for(kind), shown,
                help.empty() ? "; `wirewrap machines` lists them" : help);
}

ConfigLocation locate_config(ConfigKind kind, const std::string& name) {
    if (names_a_path(name))
        return host_location(name);
    for (const ConfigLocation& location : named_locations(kind))
        if (location.name == name)
            return location;
    throw_unknown_config(kind, name);
}

/// A name means a file beside this one, then the user's, then a shipped one. The file itself comes
/// last, so that a user's vz300.toml can extend the shipped one.
ConfigLocation locate_base(ConfigKind kind, const ConfigLocation& child,
                           const ConfigNode& extends) {
    const std::string& name = extends.text();
    if (names_a_path(name))
        return host_location(path_in_config(extends));
    Locations places = child.path.empty() ? shipped_locations(kind) : named_locations(kind);
    const auto beside = child.path.parent_path() / (name + std::string(config_extension));
    if (std::error_code error; !child.path.empty() && std::filesystem::exists(beside, error))
        places.insert(places.begin(), host_location(beside));
    for (const ConfigLocation& place : places)
        if (place.name == name && !same_config_file(place, child))
            return place;
    if (name == child.name)
        return child;
    throw ConfigFault(extends.at, "unknown {} '{}'{}", noun_for(kind), name,
                      hint(name, location_names(places)));
}

/// Adds the base of the chain's first file in front of it.
void read_base(ConfigKind kind, ConfigChain& chain, ConfigFaults& faults) {
    const ConfigNode extends = chain.front().root.get("extends");
    const ConfigLocation base = locate_base(kind, chain.front().location, extends);
    std::string circle = base.name;
    for (const ConfigFile& file : chain) {
        circle.insert(0, file.location.name + " -> ");
        if (same_config_file(file.location, base))
            throw ConfigFault(extends.at, "'extends' makes a cycle ({}); remove one of its links",
                              circle);
    }
    if (chain.size() > limits::extends_depth)
        throw ConfigFault(extends.at, "'extends' goes more than {} deep; merge some of the files",
                          limits::extends_depth);
    try {
        chain.insert(chain.begin(), read_config(base, faults));
    } catch (const ConfigFault&) {
        throw;
    } catch (const ConfigError&) {
        throw;
    } catch (const Error& error) {
        throw ConfigFault(extends.at, "{}", error.what());
    }
}

ConfigChain read_chain_at(ConfigKind kind, const ConfigLocation& location, ConfigFaults& faults) {
    ConfigChain chain;
    try {
        chain.push_back(read_config(location, faults));
        while (chain.front().root.find("extends") != nullptr)
            read_base(kind, chain, faults);
    } catch (const ConfigFault& fault) {
        // Without its base, nearly every line of a file would look wrong.
        faults.add(fault);
        faults.throw_if_any();
    }
    return chain;
}

} // namespace

bool CatalogEntry::fits_lineage(const std::vector<std::string>& machine_lineage) const {
    return fits.empty() || std::ranges::find_first_of(fits, machine_lineage) != fits.end();
}

ConfigChain read_chain(ConfigKind kind, const std::string& name_or_path, ConfigFaults& faults) {
    return read_chain_at(kind, locate_config(kind, name_or_path), faults);
}

ConfigKind kind_of_config(const std::string& name_or_path) {
    const auto says_addon = [](const ConfigFile& file) {
        return file.root.find("fits") != nullptr || file.root.find("socket") != nullptr;
    };
    try {
        const ConfigLocation location = locate_config(ConfigKind::addon, name_or_path);
        ConfigFaults ignored;
        if (!names_a_path(name_or_path) || location.path.parent_path().filename() == "addons" ||
            says_addon(read_config(location, ignored)) ||
            std::ranges::any_of(read_chain_at(ConfigKind::addon, location, ignored), says_addon))
            return ConfigKind::addon;
    } catch (const Error&) {
        return ConfigKind::machine; // reading it as one will report any fault
    }
    return ConfigKind::machine;
}

CatalogEntry summarize(const ConfigChain& chain) {
    const ConfigFile& top = chain.back();
    CatalogEntry entry{.name = top.location.name,
                       .title = top.title(),
                       .path = top.location.path,
                       .is_default = top.flag("default"),
                       .description = printable_text(top.text("description"))};
    for (const ConfigFile& file : chain) {
        if (file.root.find("family") != nullptr)
            entry.family = entry.lineage.emplace_back(file.text("family"));
        if (file.root.find("fits") != nullptr)
            entry.fits = file.names("fits");
        if (file.root.find("socket") != nullptr)
            entry.sockets = file.names("socket");
        entry.lineage.push_back(file.location.name);
    }
    return entry;
}

std::vector<CatalogEntry> list_configs(ConfigKind kind) {
    Locations locations = named_locations(kind);
    std::ranges::stable_sort(locations, {}, &ConfigLocation::name);
    const auto hidden = std::ranges::unique(locations, {}, &ConfigLocation::name);
    locations.erase(hidden.begin(), hidden.end());

    std::vector<CatalogEntry> entries;
    for (const ConfigLocation& location : locations) {
        try {
            ConfigFaults faults;
            const ConfigChain chain = read_chain_at(kind, location, faults);
            faults.throw_if_any();
            if (!chain.back().flag("abstract"))
                entries.push_back(summarize(chain));
        } catch (const Error&) {
            entries.push_back({.name = location.name,
                               .title = printable_text(location.name),
                               .path = location.path,
                               .faulty = true});
        }
    }
    return entries;
}

std::string default_machine() {
    for (const ConfigLocation& location : named_locations(ConfigKind::machine)) {
        try {
            ConfigFaults ignored;
            if (read_config(location, ignored).flag("default"))
                return location.name;
        } catch (const Error&) {
            continue; // a file that the user is still writing must not stop every other machine
        }
    }
    throw Error("no machine is the default; choose one with --machine");
}

} // namespace wirewrap
