#include "machines/roms/rom_survey.hpp"

#include "components/core/memory.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/config/merge.hpp"
#include "machines/config/sections.hpp"
#include "machines/roms/rom_library.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Files that [opens] knows by hash, such as a DOS for disks that have none, are kept like ROMs.
void add_files_for_opening(MachineConfig& config, ConfigFaults& faults) {
    for (const auto& [kind, recipe] : config.document.section("opens")) {
        if (const ConfigNode* known = recipe.find("known")) {
            RomSocket& socket = config.roms.emplace_back(RomSocket{kind});
            for (const ConfigNode& file : known->items())
                socket.known.push_back(read_known_rom(file, Memory::max_size, faults));
        }
    }
}

/// Nothing but the sockets matters here, so an add-on needs no machine.
std::vector<RomSocket> sockets_of(ConfigKind kind, const std::string& name,
                                  const PartRegistry& registry) {
    MachineConfig config;
    try {
        ConfigFaults ignored;
        ConfigMerger(config.document, ignored).merge(kind, read_chain(kind, name, ignored));
        read_clocks(config, ignored);
        read_parts(config, registry, ignored);
        read_rom_sockets(config, ignored);
        add_files_for_opening(config, ignored);
    } catch (const Error&) {
        return {}; // `wirewrap machines` points out a faulty file
    }
    return config.roms;
}

void note_known_roms(std::vector<RomSighting>& roms, const RomSocket& socket,
                     const std::string& user) {
    for (const KnownRom& rom : socket.known) {
        auto entry =
            std::ranges::find(roms, rom.sha1, [](const auto& seen) { return seen.rom.sha1; });
        if (entry == roms.end())
            entry = roms.insert(entry, {rom, socket.name});
        if (std::ranges::count(entry->users, user) == 0)
            entry->users.push_back(user);
    }
}

} // namespace

std::vector<RomSighting> known_roms() {
    const PartRegistry registry = PartRegistry::standard();
    std::vector<RomSighting> roms;
    for (const ConfigKind kind : {ConfigKind::machine, ConfigKind::addon})
        for (const CatalogEntry& entry : list_configs(kind))
            for (const RomSocket& socket : sockets_of(kind, entry.name, registry))
                note_known_roms(roms, socket, entry.family.empty() ? entry.name : entry.family);
    return roms;
}

std::vector<ImportedRom> copy_known_roms(const std::filesystem::path& source) {
    if (std::error_code error; !std::filesystem::exists(source, error))
        throw Error("{}: there is no such file or folder; check the path",
                    printable_text(source.native()));
    RomLibrary offered({source});
    RomLibrary owned({user_roms_folder()});
    std::vector<ImportedRom> imported;
    for (const RomSighting& known : known_roms()) {
        const std::optional<FoundRom> found = offered.find({&known.rom, 1});
        if (!found)
            continue;
        if (const std::optional<FoundRom> copy = owned.find({&known.rom, 1})) {
            imported.push_back({known.rom.name, copy->place, false});
            continue;
        }
        const auto file =
            make_folder(user_roms_folder()) / (safe_file_name(known.rom.name) + ".rom");
        imported.push_back({known.rom.name, create_numbered_file(file, found->image)});
    }
    return imported;
}

} // namespace wirewrap
