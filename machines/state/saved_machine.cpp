#include "machines/state/saved_machine.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/core/memory.hpp"
#include "components/host/text.hpp"
#include "machines/state/saved_config.hpp"
#include "machines/state/text_fields.hpp"

namespace wirewrap {

namespace {

constexpr std::string_view definition_entry = "@recipe";
constexpr u32 definition_version = 2;

/// A name from a state may later be looked up as a config's, so it must not pass for a path.
void check_config_name(const Archive& archive, std::string_view field, std::string& name) {
    name = printable_text(name);
    archive.require(!name.empty() && name.find('/') == name.npos && extension_of(name) != ".toml",
                    field);
}

void config_names_field(Archive& archive, std::string_view item, std::vector<std::string>& names) {
    text_list_field(archive, item, names);
    for (std::string& name : names)
        check_config_name(archive, item, name);
}

void serialize_saved_rom(Archive archive, MachineDefinition::Rom& rom) {
    text_field(archive, "socket", rom.fitted.socket);
    text_field(archive, "title", rom.fitted.title);
    text_field(archive, "sha1", rom.fitted.sha1);
    archive.field("origin", rom.fitted.origin, FittedRom::Origin::original,
                  FittedRom::Origin::file);
    archive.sequence("image", rom.image, Memory::max_size);
    rom.fitted.title = printable_text(rom.fitted.title);
}

/// Version 1 left the lineage to the config of the same name. Its settings live on in its config.
void migrate_definition_from_1(MachineDefinition& definition) {
    const std::vector<CatalogEntry> machines = MachineFactory::machines();
    const auto same = std::ranges::find(machines, definition.name, &CatalogEntry::name);
    if (same != machines.end())
        definition.lineage = same->lineage;
}

void serialize_definition(Archive& archive, MachineDefinition& definition) {
    text_field(archive, "name", definition.name);
    check_config_name(archive, "name", definition.name);
    archive.sequence("config", definition.config, limits::text_size);
    config_names_field(archive, "addon", definition.addons);
    count_field(archive, "roms", definition.roms);
    for (std::size_t i = 0; i < definition.roms.size(); ++i)
        serialize_saved_rom(archive.group("rom", i), definition.roms[i]);
    if (archive.version() == 1)
        return migrate_definition_from_1(definition);
    text_list_field(archive, "setting", definition.settings);
    text_list_field(archive, "base", definition.lineage);
    for (std::string& base : definition.lineage)
        base = printable_text(base);
    archive.field("firmware", definition.firmware, Firmware::automatic, Firmware::builtin);
}

MachineDefinition read_definition(const StateFile& state) {
    MachineDefinition definition;
    load_state_entry(state.entries, std::string(definition_entry), definition_version, {},
                     [&](Archive& archive) { serialize_definition(archive, definition); });
    return definition;
}

} // namespace

StateFile capture_state(Machine& machine, const MediaSet& media) {
    return capture_state(machine, media, {});
}

StateFile capture_state(Machine& machine, const MediaSet& media, const MachineRequest& request) {
    StateFile state{
        {machine.info().name, machine.info().title, machine.seconds(), machine.picture()},
        machine.save()};
    media.save(state.entries);
    MachineDefinition definition = MachineDefinition::of(machine);
    definition.settings = settings_without_files(request.settings, *machine.info().config);
    definition.firmware = request.firmware;
    PartState& entry = state.entries[std::string(definition_entry)] = {definition_version};
    Archive archive = Archive::saving(entry, machine.now());
    serialize_definition(archive, definition);
    return state;
}

std::unique_ptr<Machine> build_saved_machine(MachineFactory& factory, const StateFile& state,
                                             const std::map<std::string, Bytes>& roms_at_hand) {
    MachineDefinition definition = read_definition(state);
    for (MachineDefinition::Rom& rom : definition.roms)
        if (rom.image.empty() && roms_at_hand.contains(rom.fitted.sha1))
            rom.image = roms_at_hand.at(rom.fitted.sha1);
    return factory.build(definition);
}

MachineDefinition definition_of_saved(const Machine& machine, const StateFile& state) {
    const MachineDefinition told = read_definition(state);
    MachineDefinition definition = MachineDefinition::of(machine);
    definition.settings = settings_without_files(told.settings, *machine.info().config);
    definition.firmware = told.firmware;
    for (MachineDefinition::Rom& rom : definition.roms)
        rom.image =
            to_bytes(dynamic_cast<const Memory&>(*machine.board().find(rom.fitted.socket)).bytes());
    return definition;
}

void restore_state(Machine& machine, MediaSet& media, const StateFile& state) {
    media.load(state.entries);
    machine.load(state.entries);
}

} // namespace wirewrap
