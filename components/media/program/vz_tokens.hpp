#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

/// The text of a line, after its number, as the VZ would store it had it been typed. {8F} stands
/// for any byte, and {ON} for a keyword that the ROM runs but cannot spell. Throws on bad text.
Bytes tokenise_vz_line(std::string_view text);

/// Text that tokenises to exactly these bytes, with as few escapes as that allows.
std::string detokenise_vz_line(ByteView stored);

} // namespace wirewrap
