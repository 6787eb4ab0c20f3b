#include "machines/roms/firmware_dos.hpp"

#include "components/host/sha1.hpp"
#include "components/host/text.hpp"
#include "components/storage/sam_dos_rom.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/config/merge.hpp"
#include "machines/embedded.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

ByteView firmware_bytes(const std::string& name) {
    const auto image = embedded_file(fmt::format("firmware/{}.rom", name));
    return image ? as_bytes(*image) : ByteView();
}

/// A file that is a copy of it counts too.
bool holds_builtin_firmware(const MachineInfo& info, const std::string& socket) {
    const auto fitted = std::ranges::find(info.roms, socket, &FittedRom::socket);
    const auto declared = std::ranges::find(info.config->roms, socket, &RomSocket::name);
    return fitted->origin == FittedRom::Origin::builtin ||
           fitted->sha1 == sha1(firmware_bytes(declared->builtin));
}

/// The name of the first part for which `key` has that text; empty if there is none.
std::string part_with(const ConfigNode& root, std::string_view key, std::string_view text) {
    for (const auto& [name, part] : root.section("parts"))
        if (const ConfigNode* value = part.find(key);
            value != nullptr && value->is_text() && value->text() == text)
            return name;
    return {};
}

} // namespace

void add_firmware_dos(ConfigFile& machine, ConfigFaults& faults) {
    const std::string rom = part_with(machine.root, "builtin", "sam");
    const std::string asic = part_with(machine.root, "type", "sam_asic");
    if (rom.empty() || asic.empty() || !part_with(machine.root, "type", "sam_dos_rom").empty())
        return;
    const std::string addition = fmt::format(R"(format = 1
parts.builtin_dos = {{ type = "sam_dos_rom", rom = "{}", builtin = "sam-dos", asic = "{}" }}
ports.5757 = {{ to = "builtin_dos", shared = true }})",
                                             rom, asic);
    merge_deeply(machine.root, parse_config(machine.location, addition, faults).root);
    if (ConfigNode* opens = machine.root.find("opens"))
        if (ConfigNode* tape = opens->find("sam-tape"); tape != nullptr && tape->is_table())
            tape->table().erase("needs_original");
}

void fit_firmware_dos(Board& board, const MachineInfo& info) {
    for (SamDosRom* rom : board.all<SamDosRom>()) {
        const ByteView image = firmware_bytes(rom->builtin());
        if (image.empty())
            throw Error("'{}' names unknown built-in firmware '{}'", rom->name(),
                        printable_text(rom->builtin()));
        if (holds_builtin_firmware(info, rom->socket()))
            rom->program(image);
    }
}

bool has_firmware_dos(const Machine& machine) {
    return !std::ranges::all_of(machine.board().all<SamDosRom>(), &SamDosRom::is_empty);
}

ByteView builtin_sam_dos() {
    return firmware_bytes("sam-dos");
}

} // namespace wirewrap
