#include "machines/state/saved_machine.hpp"

#include "components/core/memory.hpp"
#include "components/host/text.hpp"
#include "components/media/limits.hpp"

namespace wirewrap {

namespace {

constexpr u32 recipe_state_version = 1;
constexpr std::size_t max_recipe_name = 4096;

/// A name from a state may later be looked up as a config's, so it must not pass for a path.
void config_name_field(Archive& archive, std::string_view field, std::string& name) {
    archive.sequence(field, name, max_recipe_name);
    archive.require(!name.empty() && name.find('/') == name.npos && printable_text(name) == name &&
                        extension_of(name) != ".toml",
                    field);
}

template <typename Element>
void count_field(Archive& archive, std::string_view field, std::vector<Element>& elements) {
    constexpr u32 max_count = 256;
    auto count = static_cast<u32>(elements.size());
    archive.field(field, count, 0, max_count);
    elements.resize(count);
}

void serialize_recipe_rom(Archive archive, MachineDefinition::Rom& rom) {
    archive.sequence("socket", rom.fitted.socket, max_recipe_name);
    archive.sequence("title", rom.fitted.title, max_recipe_name);
    archive.sequence("sha1", rom.fitted.sha1, max_recipe_name);
    archive.field("origin", rom.fitted.origin, FittedRom::Origin::original,
                  FittedRom::Origin::file);
    archive.sequence("image", rom.image, Memory::max_size);
    rom.fitted.title = printable_text(rom.fitted.title);
}

void serialize_recipe(Archive& archive, MachineDefinition& recipe) {
    config_name_field(archive, "name", recipe.name);
    archive.sequence("config", recipe.config, limits::text_size);
    count_field(archive, "addons", recipe.addons);
    for (std::size_t i = 0; i < recipe.addons.size(); ++i)
        config_name_field(archive, fmt::format("addon{}", i), recipe.addons[i]);
    count_field(archive, "roms", recipe.roms);
    for (std::size_t i = 0; i < recipe.roms.size(); ++i)
        serialize_recipe_rom(archive.group("rom", i), recipe.roms[i]);
}

} // namespace

StateFile capture_state(Machine& machine, const MediaSet& media) {
    StateFile state{
        {machine.info().name, machine.info().title, machine.seconds(), machine.picture()},
        machine.save()};
    media.save(state.entries);
    MachineDefinition recipe = MachineDefinition::of(machine);
    Archive archive = Archive::saving(state.entries["@recipe"], machine.now());
    serialize_recipe(archive, recipe);
    return state;
}

std::unique_ptr<Machine> build_saved_machine(MachineFactory& factory, const StateFile& state,
                                             const std::map<std::string, Bytes>& roms_at_hand) {
    MachineDefinition recipe;
    load_state_entry(state.entries, "@recipe", recipe_state_version, {},
                     [&](Archive& archive) { serialize_recipe(archive, recipe); });
    for (MachineDefinition::Rom& rom : recipe.roms)
        if (rom.image.empty() && roms_at_hand.contains(rom.fitted.sha1))
            rom.image = roms_at_hand.at(rom.fitted.sha1);
    return factory.build(recipe);
}

void restore_state(Machine& machine, MediaSet& media, const StateFile& state) {
    media.load(state.entries);
    machine.load(state.entries);
}

} // namespace wirewrap
