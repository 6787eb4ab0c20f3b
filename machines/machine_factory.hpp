#pragma once

#include "machines/config/catalog.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/machine.hpp"
#include "machines/machine_request.hpp"
#include "machines/part_registry.hpp"
#include "machines/roms/rom_library.hpp"

namespace wirewrap {

class FormatRegistry;

/// All that it takes to build the same machine again, whatever becomes of its files.
struct MachineDefinition {
    struct Rom {
        FittedRom fitted;
        Bytes image; ///< if empty, the image is found by its hash
    };

    std::string name;
    std::vector<std::string> addons;
    std::string config; ///< self-contained TOML
    std::vector<Rom> roms;
    /// What `config` no longer shows: the PART.KEY=VALUE that were merged into it, and the names
    /// by which an add-on may say that it fits.
    std::vector<std::string> settings = {};
    std::vector<std::string> lineage = {};
    Firmware firmware = Firmware::automatic;

    /// Holds the image of each ROM but those that the config knows by hash.
    static MachineDefinition of(const Machine& machine);
    /// Null if it does not say.
    const Rom* rom_in(std::string_view socket) const;
};

using MachineRecipe = MachineDefinition; ///< its name in release 1.0

/// A known ROM, and where it is.
struct RomSighting {
    KnownRom rom;
    std::string socket;             ///< or the kind of file that it serves to open
    std::vector<std::string> users; ///< the machines and add-ons that take it
    std::string place;              ///< empty if it was not found
};

struct ImportedRom {
    std::string name;
    std::filesystem::path file; ///< in the user's ROM folder
    bool is_new = true;         ///< false if it was there already
};

/// Finds configs and ROMs, and builds machines from them. Every fault is thrown as an Error.
class MachineFactory {
public:
    /// `rom_folders` are searched before WIREWRAP_ROMS and the user's own folder.
    explicit MachineFactory(std::vector<std::filesystem::path> rom_folders = {});
    ~MachineFactory();

    /// Add to these to use parts of your own.
    PartRegistry& parts();
    /// Add to these to open files in formats of your own.
    FormatRegistry& formats();
    const FormatRegistry& formats() const;

    /// An empty `request.machine` means the default machine.
    std::unique_ptr<Machine> build(const MachineRequest& request);
    /// Opens no host file that the definition names.
    std::unique_ptr<Machine> build(const MachineDefinition& definition);

    /// What `build` would build. It makes no parts and looks for no ROMs.
    std::shared_ptr<const MachineConfig> resolve(const MachineRequest& request) const;
    /// As `resolve`, but also finds the faults that show only when the parts are built and powered.
    std::shared_ptr<const MachineConfig> check(const MachineRequest& request) const;

    /// The user's and the shipped ones, by name.
    static std::vector<CatalogEntry> machines() { return list_configs(ConfigKind::machine); }
    /// Those that fit, whether or not their socket is free.
    static std::vector<CatalogEntry> addons_for(const MachineConfig& machine);

    /// The first of `wanted` that is in the ROM folders.
    std::optional<FoundRom> find_rom(std::span<const KnownRom> wanted);
    /// Every ROM that any machine or add-on knows.
    std::vector<RomSighting> survey_roms();
    /// Copies the known ROMs in a file, folder or archive to the user's ROM folder.
    std::vector<ImportedRom> import_roms(const std::filesystem::path& source);
    /// Where ROMs are looked for.
    const std::vector<std::filesystem::path>& rom_folders() const;

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap
