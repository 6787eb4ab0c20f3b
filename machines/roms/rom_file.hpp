#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>

namespace wirewrap {

/// What a file puts in a ROM of `socket_size` bytes: itself, unless it is Intel HEX. That is placed
/// as a programmer would place it, by the low bits of its addresses, in a chip erased to FF.
Bytes decode_rom_file(Bytes contents, std::size_t socket_size, const std::filesystem::path& file);

} // namespace wirewrap
