#pragma once

#include "components/media/tape/tape.hpp"

#include <optional>

/// Release 1.0's view of the tape formats. New code asks a FormatRegistry.
namespace wirewrap {

enum class TapeFormat : u8 { wav, cas, vz, tap };

/// Reads a WAV, .cas, .cvz, TAP or TZX file, or plays a .vz or a BASIC listing as CSAVE would.
/// Throws, naming the file, if it is none of these or is empty.
Tape decode_tape(ByteView contents, std::string_view name);

/// The format that a file name asks for, by its extension.
std::optional<TapeFormat> tape_format_for(std::string_view file_name);

/// WAV holds any tape. The others hold the data that the pulses decode to, and throw, naming the
/// cause, if that is not all there is on the tape. A .vz holds just one program.
Bytes encode_tape(const Tape& tape, TapeFormat format);

} // namespace wirewrap
