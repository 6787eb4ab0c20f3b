#pragma once

#include "components/media/program/program.hpp"

namespace wirewrap {

/// Whether the bytes are text, in any encoding, whose first record is well formed.
bool is_intel_hex(ByteView contents);

/// Throws Error, starting with the line's number, on a bad record.
Program decode_intel_hex(ByteView contents, std::vector<std::string>& warnings);

std::string encode_intel_hex(const Program& program);

} // namespace wirewrap
