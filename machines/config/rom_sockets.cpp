#include "components/core/memory.hpp"
#include "components/host/text.hpp"
#include "machines/config/sections.hpp"

namespace wirewrap {

namespace {

std::string hash_in_config(const ConfigNode& node) {
    constexpr std::size_t sha1_digits = 40;
    std::string hash = lower_case(node.text());
    if (hash.size() != sha1_digits ||
        hash.find_first_not_of("0123456789abcdef") != std::string::npos)
        throw ConfigFault(node.at, "a SHA-1 hash is 40 hex digits; `sha1sum FILE` prints it");
    return hash;
}

} // namespace

KnownRom read_known_rom(const ConfigNode& node, std::size_t socket_size, ConfigFaults& faults) {
    return read_known_rom(node, socket_size, socket_size, faults);
}

KnownRom read_known_rom(const ConfigNode& node, std::size_t socket_size, std::size_t largest,
                        ConfigFaults& faults) {
    faults.allow_keys(node, {"name", "sha1", "size", "halves", "patch"});
    KnownRom rom{printable_text(node.get("name").text()), hash_in_config(node.get("sha1")),
                 socket_size};
    if (const ConfigNode* size = node.find("size"))
        rom.size = static_cast<std::size_t>(size_in_config(*size, 1, static_cast<i64>(largest)));
    if (const ConfigNode* halves = node.find("halves")) {
        if (halves->list().size() != 2)
            throw ConfigFault(halves->at,
                              "'halves' takes two hashes: the low half's, then the high");
        for (const ConfigNode& half : halves->list())
            rom.halves.push_back(hash_in_config(half));
    }
    if (const ConfigNode* patch = node.find("patch")) {
        for (const ConfigNode& change : patch->list()) {
            if (change.items().size() != 2)
                throw ConfigFault(change.at, "write a patch as pairs: [[OFFSET, BYTE], ...]");
            rom.patch.emplace_back(change.list()[0].integer(0, static_cast<i64>(rom.size) - 1),
                                   change.list()[1].integer(0, 0xFF));
        }
    }
    return rom;
}

void read_rom_sockets(MachineConfig& config, ConfigFaults& faults) {
    for (const PartConfig& part : config.parts) {
        if (part.type == nullptr || part.type->name != "rom" || !part.parameters.contains("size"))
            continue;
        const ConfigNode& node = config.document.get("parts").get(part.name);
        RomSocket& socket = config.roms.emplace_back(
            RomSocket{part.name, static_cast<std::size_t>(part.parameters.at("size").integer())});
        if (part.parameters.contains("file"))
            socket.file = part.parameters.at("file").text();
        if (part.parameters.contains("offset"))
            socket.offset = part.parameters.at("offset").integer();
        if (part.parameters.contains("builtin"))
            socket.builtin = node.get("builtin").text();
        if (part.parameters.contains("known"))
            for (const ConfigNode& known : node.get("known").list())
                faults.attempt([&] {
                    socket.known.push_back(
                        read_known_rom(known, socket.size,
                                       socket.offset ? Memory::max_size : socket.size, faults));
                });
    }
}

} // namespace wirewrap
