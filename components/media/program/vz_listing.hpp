#pragma once

#include "components/media/program/vz_program.hpp"

namespace wirewrap {

/// Whether the bytes are text that starts as a BASIC listing does.
bool resembles_vz_listing(ByteView contents);
/// Less will do if the `name` is that of a listing.
bool resembles_vz_listing(ByteView contents, std::string_view name);

/// Tokenises a text file in any encoding. Throws, naming the file and the line, on a bad line.
VzProgram decode_vz_listing(ByteView contents, std::string_view name);

/// The same, but a cause starts with the line's place in the file. `name` only names the program.
VzProgram tokenise_vz_listing(ByteView contents, std::string_view name);

/// A BASIC program as text that decode_vz_listing() turns back into the same lines. Bytes that
/// plain text cannot carry are written as {8F}. Throws if the program is machine code.
std::string encode_vz_listing(const VzProgram& program);

} // namespace wirewrap
