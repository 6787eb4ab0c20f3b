#include "machines/roms/rom_choice.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"
#include "machines/config/faults.hpp"
#include "machines/embedded.hpp"
#include "machines/roms/rom_file.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

using RomOrigin = FittedRom::Origin;

constexpr std::string_view rom_search_remedy =
    "import it with `wirewrap roms import PATH`, or name its folder with --rom-dir";

/// An image that fits the socket is taken whole: it is the socket's part of a larger one already.
void cut_to_socket(const RomSocket& socket, ChosenRom& rom) {
    if (rom.image.size() <= socket.size)
        return;
    if (*socket.offset >= rom.image.size())
        throw Error("{} has {} bytes, but socket '{}' starts at offset {} in it; choose another "
                    "image, or change the offset",
                    rom.fitted.title, rom.image.size(), socket.name, *socket.offset);
    const ByteView rest = ByteView(rom.image).subspan(*socket.offset);
    rom.image = to_bytes(rest.first(std::min(rest.size(), socket.size)));
}

/// Recognises a known dump, and mends it.
ChosenRom fitted_image(const RomSocket& socket, Bytes image, RomOrigin origin, std::string title) {
    if (image.empty() || (image.size() > socket.size && !socket.offset))
        throw Error("{} has {} bytes, but socket '{}' takes 1 to {}; choose another image, or "
                    "change the socket's size{}",
                    title, image.size(), socket.name, socket.size,
                    image.empty() ? "" : ", or give it an offset");
    ChosenRom rom{{socket.name, std::move(title), sha1(image), origin}, std::move(image)};
    const auto known = std::ranges::find(socket.known, rom.fitted.sha1, &KnownRom::sha1);
    if (known != socket.known.end()) {
        rom.fitted.title = known->name;
        for (const auto& [offset, byte] : known->patch)
            if (offset < rom.image.size())
                rom.image[offset] = byte;
    }
    cut_to_socket(socket, rom);
    return rom;
}

std::optional<std::string_view> firmware_image(const std::string& name) {
    return embedded_file(fmt::format("firmware/{}.rom", name));
}

std::vector<std::string> firmware_names() {
    std::vector<std::string> names;
    for (const EmbeddedFile& file : embedded_files())
        if (file.name.starts_with("firmware/"))
            names.push_back(std::filesystem::path(file.name).stem());
    return names;
}

[[noreturn]] void throw_missing_rom(const RomSocket& socket, Firmware firmware) {
    if (socket.known.empty())
        throw Error("ROM socket '{}' is empty; give it a file in the config, or use --rom {}=FILE",
                    socket.name, socket.name);
    if (firmware == Firmware::builtin)
        throw Error("there is no built-in firmware for socket '{}'; leave out --firmware builtin, "
                    "or use --rom {}=FILE",
                    socket.name, socket.name);
    const KnownRom& best = socket.known.front();
    throw Error("no original ROM was found for socket '{}', which takes {} (SHA-1 {}); {}{}",
                socket.name, best.name, best.sha1, rom_search_remedy,
                socket.builtin.empty() ? "" : "; --firmware auto would use the built-in one");
}

} // namespace

ChosenRom rom_from_file(const RomSocket& socket, const std::filesystem::path& file, Bytes image) {
    ChosenRom rom = fitted_image(socket, decode_rom_file(std::move(image), socket.size, file),
                                 RomOrigin::file, printable_text(file.native()));
    if (rom.fitted.title == printable_text(file.native()))
        rom.fitted.title = printable_text(file.filename().native());
    return rom;
}

ChosenRom rom_from_firmware(const RomSocket& socket) {
    const std::optional<std::string_view> image = firmware_image(socket.builtin);
    if (!image)
        throw Error("unknown built-in firmware '{}'{}", printable_text(socket.builtin),
                    hint(socket.builtin, firmware_names()));
    return fitted_image(socket, to_bytes(as_bytes(*image)), RomOrigin::builtin,
                        "built-in " + socket.builtin);
}

ChosenRom choose_rom(const RomSocket& socket, Firmware firmware, RomLibrary& library) {
    if (firmware != Firmware::builtin)
        if (std::optional<FoundRom> found = library.find(socket.known))
            return fitted_image(socket, std::move(found->image), RomOrigin::original, found->place);
    if (socket.builtin.empty() || (firmware == Firmware::original && !socket.known.empty()))
        throw_missing_rom(socket, firmware);
    return rom_from_firmware(socket);
}

ChosenRom pinned_rom(const RomSocket& socket, const FittedRom& pin, ByteView image,
                     RomLibrary& library) {
    const std::string title = printable_text(pin.title);
    const auto as_pinned = [&](ByteView bytes) {
        ChosenRom rom = fitted_image(socket, to_bytes(bytes), pin.origin, title);
        rom.fitted = pin; // supplied bytes may have been patched already
        return rom;
    };
    if (!image.empty())
        return as_pinned(image);
    if (const auto builtin = firmware_image(socket.builtin);
        builtin && sha1(as_bytes(*builtin)) == pin.sha1)
        return as_pinned(as_bytes(*builtin));
    const auto known = std::ranges::find(socket.known, pin.sha1, &KnownRom::sha1);
    const KnownRom wanted =
        known != socket.known.end() ? *known : KnownRom{title, pin.sha1, socket.size};
    if (const std::optional<FoundRom> found = library.find({&wanted, 1}))
        return as_pinned(found->image);
    throw Error("it needs {} (SHA-1 {}) in socket '{}', and that ROM was not found; {}", title,
                printable_text(pin.sha1), socket.name, rom_search_remedy);
}

} // namespace wirewrap
