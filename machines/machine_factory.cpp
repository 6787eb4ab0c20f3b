#include "machines/machine_factory.hpp"

#include "components/core/byte_io.hpp"
#include "components/glue/rom.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/storage/media_slot.hpp"
#include "machines/config/board_builder.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/resolver.hpp"
#include "machines/opening/recipe.hpp"
#include "machines/roms/emulator_folders.hpp"
#include "machines/roms/firmware_dos.hpp"
#include "machines/roms/rom_choice.hpp"
#include "machines/roms/rom_survey.hpp"
#include "machines/state/saved_config.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>
#include <cstdlib>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

using RomFiles = std::map<std::string, std::filesystem::path>;

std::vector<std::filesystem::path> all_rom_folders(std::vector<std::filesystem::path> folders) {
    const char* variable = std::getenv("WIREWRAP_ROMS");
    for (std::string_view rest = variable != nullptr ? variable : ""; !rest.empty();) {
        const std::string_view folder = rest.substr(0, rest.find(':'));
        if (!folder.empty())
            folders.emplace_back(folder);
        rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
    }
    std::ranges::copy(roms_of_other_emulators(), std::back_inserter(folders));
    folders.push_back(user_roms_folder());
    return folders;
}

ConfigChain read_requested_machine(const MachineRequest& request, ConfigFaults& faults) {
    if (additions_to_saved_config(request)) {
        ConfigChain chain = saved_chain(*request.saved, faults);
        add_firmware_dos(chain.back(), faults);
        return chain;
    }
    try {
        ConfigChain chain =
            read_chain(ConfigKind::machine,
                       request.machine.empty() ? default_machine() : request.machine, faults);
        add_firmware_dos(chain.front(), faults);
        return chain;
    } catch (const Error& error) {
        if (!request.saved || request.saved->config.empty())
            throw;
        throw Error(
            "{} came from a state, and an add-on can be taken out of it only with its config: {}",
            request.saved->name, error.what());
    }
}

void check_rom_options(const MachineConfig& config, const RomFiles& given) {
    std::vector<std::string> sockets;
    sockets.reserve(config.roms.size());
    for (const RomSocket& socket : config.roms)
        sockets.push_back(socket.name);
    for (const auto& [socket, file] : given)
        if (std::ranges::find(sockets, socket) == sockets.end())
            throw Error("--rom {}={}: {} has no ROM socket '{}'{}", socket, file.string(),
                        config.name, socket, hint(socket, sockets));
}

/// Reads the ROM files that the config names, other than those that --rom replaces.
std::map<std::string, ChosenRom> roms_named_by(const MachineConfig& config, const RomFiles& given,
                                               ConfigFaults& faults) {
    std::map<std::string, ChosenRom> roms;
    for (const RomSocket& socket : config.roms) {
        if (socket.file.empty() || given.contains(socket.name))
            continue;
        try {
            Bytes image = read_ordinary_file(socket.file, Memory::max_size);
            roms.emplace(socket.name, rom_from_file(socket, socket.file, std::move(image)));
        } catch (const Error& error) {
            faults.add(config.document.get("parts").get(socket.name).get("file").at, "{}",
                       error.what());
        }
    }
    return roms;
}

void check_builtin_firmware(const MachineConfig& config, ConfigFaults& faults) {
    for (const RomSocket& socket : config.roms) {
        try {
            if (!socket.builtin.empty() && socket.file.empty())
                rom_from_firmware(socket);
        } catch (const Error& error) {
            faults.add(config.document.get("parts").get(socket.name).get("builtin").at, "{}",
                       error.what());
        }
    }
}

/// Ends the checks of a board that will not be run.
void check_powered(const MachineConfig& config, Board& board, ConfigFaults& faults) {
    board.power_on();
    check_wire_loops(config, board, faults);
    faults.throw_if_any();
}

std::unique_ptr<Machine>
assemble_machine(MachineConfig resolved, const SharedFormats& formats, ConfigFaults& faults,
                 const std::function<ChosenRom(const RomSocket&)>& rom_for) {
    const auto config = std::make_shared<const MachineConfig>(std::move(resolved));
    std::unique_ptr<Board> board = build_board(*config, faults);
    if (faults.any())
        check_powered(*config, *board, faults);

    for (MediaSlot* slot : board->all<MediaSlot>())
        slot->set_formats(formats);

    MachineInfo info{config->name, config->title, config->addons, {}, config->display, config};
    for (const RomSocket& socket : config->roms) {
        ChosenRom rom = rom_for(socket);
        dynamic_cast<Rom&>(*board->find(socket.name)).program(rom.image);
        info.roms.push_back(std::move(rom.fitted));
    }
    fit_firmware_dos(*board, info);
    auto machine = std::make_unique<Machine>(std::move(info), std::move(board));
    check_wire_loops(*config, machine->board(), faults);
    faults.throw_if_any();
    return machine;
}

bool stands_in_for_original(const Machine& machine) {
    const MachineInfo& info = machine.info();
    for (std::size_t i = 0; i < info.roms.size(); ++i)
        if (info.roms[i].origin == FittedRom::Origin::builtin &&
            !info.config->roms[i].known.empty())
            return true;
    return false;
}

} // namespace

MachineDefinition MachineDefinition::of(const Machine& machine) {
    const MachineInfo& info = machine.info();
    MachineDefinition definition{info.name, info.addons, info.config->self_contained_text()};
    for (std::size_t i = 0; i < info.roms.size(); ++i) {
        const FittedRom& fitted = info.roms[i];
        const std::vector<KnownRom>& known = info.config->roms[i].known;
        const auto& socket = dynamic_cast<const Memory&>(*machine.board().find(fitted.socket));
        const bool is_known = std::ranges::find(known, fitted.sha1, &KnownRom::sha1) != known.end();
        definition.roms.push_back({fitted, is_known ? Bytes() : to_bytes(socket.bytes())});
    }
    definition.lineage = info.config->lineage;
    return definition;
}

const MachineDefinition::Rom* MachineDefinition::rom_in(std::string_view socket) const {
    const auto found =
        std::ranges::find_if(roms, [&](const Rom& rom) { return rom.fitted.socket == socket; });
    return found != roms.end() ? &*found : nullptr;
}

struct MachineFactory::Private {
    std::vector<std::filesystem::path> rom_folders;
    RomLibrary library{rom_folders};
    PartRegistry parts = PartRegistry::standard();
    std::shared_ptr<FormatRegistry> formats =
        std::make_shared<FormatRegistry>(FormatRegistry::standard());
    bool told_of_builtin = false;

    MachineConfig resolve(const ConfigChain& chain, const MachineRequest& request,
                          ConfigFaults& faults) const {
        const std::optional<MachineRequest> additions = additions_to_saved_config(request);
        MachineConfig config = resolve_config(chain, additions.value_or(request), parts, faults);
        if (additions)
            restore_saved_addons(config, *request.saved);
        Recipes::read(config, faults, *formats);
        return config;
    }
};

MachineFactory::MachineFactory(std::vector<std::filesystem::path> rom_folders)
    : private_(std::make_unique<Private>(Private{all_rom_folders(std::move(rom_folders))})) {}

MachineFactory::~MachineFactory() = default;

PartRegistry& MachineFactory::parts() {
    return private_->parts;
}

FormatRegistry& MachineFactory::formats() {
    return *private_->formats;
}

const FormatRegistry& MachineFactory::formats() const {
    return *private_->formats;
}

std::unique_ptr<Machine> MachineFactory::build(const MachineRequest& request) {
    ConfigFaults faults;
    const ConfigChain chain = read_requested_machine(request, faults);
    if (chain.back().flag("abstract"))
        throw Error("'{}' is only a base for other machines; `wirewrap machines` lists those",
                    printable_text(chain.back().location.name));
    MachineConfig config = private_->resolve(chain, request, faults);
    std::map<std::string, ChosenRom> named = roms_named_by(config, request.roms, faults);
    check_builtin_firmware(config, faults);
    if (!faults.any())
        check_rom_options(config, request.roms);

    auto machine = assemble_machine(
        std::move(config), private_->formats, faults, [&](const RomSocket& socket) {
            if (const auto given = request.roms.find(socket.name); given != request.roms.end())
                return rom_from_file(socket, given->second,
                                     read_file_or_member(given->second, Memory::max_size));
            if (!socket.file.empty())
                return std::move(named.at(socket.name));
            if (const auto* rom = request.saved ? request.saved->rom_in(socket.name) : nullptr)
                return pinned_rom(socket, rom->fitted, rom->image, private_->library);
            return choose_rom(socket, request.firmware, private_->library);
        });
    if (request.saved && !request.saved->config.empty() && !additions_to_saved_config(request))
        spdlog::warn("no add-on can be taken out of a state's own config, so {} is built from its "
                     "config files, which differ",
                     machine->info().name);
    if (request.firmware == Firmware::automatic && stands_in_for_original(*machine) &&
        !std::exchange(private_->told_of_builtin, true))
        spdlog::info("using built-in firmware, as no original ROM was found; `wirewrap roms` "
                     "tells how to add one");
    return machine;
}

std::unique_ptr<Machine> MachineFactory::build(const MachineDefinition& definition) {
    ConfigFaults faults;
    MachineConfig config = private_->resolve(saved_chain(definition, faults), {}, faults);
    restore_saved_addons(config, definition);
    config.forget_host_files();

    return assemble_machine(
        std::move(config), private_->formats, faults, [&](const RomSocket& socket) {
            if (const auto* rom = definition.rom_in(socket.name))
                return pinned_rom(socket, rom->fitted, rom->image, private_->library);
            throw Error("it does not say which ROM is in socket '{}'", socket.name);
        });
}

std::shared_ptr<const MachineConfig> MachineFactory::resolve(const MachineRequest& request) const {
    ConfigFaults faults;
    auto config = std::make_shared<const MachineConfig>(
        private_->resolve(read_requested_machine(request, faults), request, faults));
    faults.throw_if_any();
    return config;
}

std::shared_ptr<const MachineConfig> MachineFactory::check(const MachineRequest& request) const {
    ConfigFaults faults;
    auto config = std::make_shared<const MachineConfig>(
        private_->resolve(read_requested_machine(request, faults), request, faults));
    roms_named_by(*config, request.roms, faults);
    check_builtin_firmware(*config, faults);
    check_powered(*config, *build_board(*config, faults), faults);
    return config;
}

std::vector<CatalogEntry> MachineFactory::addons_for(const MachineConfig& machine) {
    std::vector<CatalogEntry> addons = list_configs(ConfigKind::addon);
    std::erase_if(addons,
                  [&](const CatalogEntry& addon) { return !addon.fits_lineage(machine.lineage); });
    return addons;
}

std::optional<FoundRom> MachineFactory::find_rom(std::span<const KnownRom> wanted) {
    return private_->library.find(wanted);
}

std::vector<RomSighting> MachineFactory::survey_roms() {
    std::vector<RomSighting> roms = known_roms();
    for (RomSighting& sighting : roms)
        if (const std::optional<FoundRom> found = private_->library.find({&sighting.rom, 1}))
            sighting.place = found->place;
    return roms;
}

std::vector<ImportedRom> MachineFactory::import_roms(const std::filesystem::path& source) {
    std::vector<ImportedRom> imported = copy_known_roms(source);
    private_->library = RomLibrary(private_->rom_folders);
    return imported;
}

const std::vector<std::filesystem::path>& MachineFactory::rom_folders() const {
    return private_->rom_folders;
}

} // namespace wirewrap
