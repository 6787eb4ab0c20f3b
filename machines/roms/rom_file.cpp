#include "machines/roms/rom_file.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/program/intel_hex.hpp"

#include <bit>
#include <spdlog/spdlog.h>

namespace wirewrap {

Bytes decode_rom_file(Bytes contents, std::size_t socket_size, const std::filesystem::path& file) {
    constexpr u8 erased = 0xFF;
    if (!is_intel_hex(contents))
        return contents;
    const std::string name = printable_text(file.native());
    std::vector<std::string> warnings;
    const Program program =
        naming_text_file(name, [&] { return decode_intel_hex(contents, warnings); });
    for (const std::string& warning : warnings)
        spdlog::warn("{}: {}", name, warning);

    const Bytes bytes = program.image(erased);
    const std::size_t offset = program.start() % std::bit_ceil(socket_size);
    if (offset + bytes.size() > socket_size)
        throw Error("{}: its addresses run from {:04X} to {:04X}, which a ROM of {} bytes does not "
                    "hold",
                    name, program.start(), program.end() - 1, socket_size);
    Bytes image(socket_size, erased);
    std::ranges::copy(bytes, &image[offset]);
    return image;
}

} // namespace wirewrap
