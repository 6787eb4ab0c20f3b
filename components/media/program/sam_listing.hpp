#pragma once

#include "components/media/program/program.hpp"

namespace wirewrap {

/// Whether a listing has statements that only SAM BASIC, of the BASICs that we know, could run.
bool uses_sam_keywords(ByteView listing);

/// Tokenises a text file to a program as the SAM would save it. A cause starts with the line's
/// place in the file. `name` only names the program.
Program tokenise_sam_listing(ByteView contents, std::string_view name,
                             std::vector<std::string>& warnings);

/// The lines of a saved program, as text that tokenises to them again. Its variables are left out.
std::string encode_sam_listing(const Program& program);

} // namespace wirewrap
