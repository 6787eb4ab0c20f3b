#pragma once

#include "machines/machine.hpp"
#include "machines/machine_request.hpp"
#include "machines/roms/rom_library.hpp"

namespace wirewrap {

/// The image for a socket, patched if it needs to be.
struct ChosenRom {
    FittedRom fitted;
    Bytes image;
};

// These throw Error, with the cause and the remedy.

ChosenRom rom_from_file(const RomSocket& socket, const std::filesystem::path& file, Bytes image);
ChosenRom rom_from_firmware(const RomSocket& socket);
/// An original or the built-in firmware, as the user prefers.
ChosenRom choose_rom(const RomSocket& socket, Firmware firmware, RomLibrary& library);
/// The very image that was fitted before. `image` may be empty if it is to be found by its hash.
ChosenRom pinned_rom(const RomSocket& socket, const FittedRom& pin, ByteView image,
                     RomLibrary& library);

} // namespace wirewrap
