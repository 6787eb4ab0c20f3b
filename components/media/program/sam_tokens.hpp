#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

/// The text of a line, after its number, as the SAM would store it had it been typed: with keyword
/// codes, the hidden form of each number, and room for the address of each procedure and function.
/// It lacks the closing 0D. {8F} stands for any byte. Throws on bad text, but checks no syntax.
Bytes tokenise_sam_line(std::string_view text);

/// Text that tokenises to these bytes, but for what is hidden.
std::string detokenise_sam_line(ByteView stored);

/// How many of the line's statements start with a keyword that Microsoft's BASICs lack.
int count_sam_statements(std::string_view text);

} // namespace wirewrap
