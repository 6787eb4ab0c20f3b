#pragma once

#include "components/media/tape/tape.hpp"

/// Compressed Square Wave: the lengths of a tape's pulses, in samples.
namespace wirewrap {

bool is_csw(ByteView contents);

/// Throws Error if the file is damaged.
Tape csw_to_tape(ByteView contents);

/// Adds the pulses of a CSW file, or of a TZX file's CSW block, and gives their number.
/// `compression` is 1 for run lengths, or 2 if those are packed with zlib.
std::size_t append_csw_pulses(Tape& tape, ByteView data, u32 rate, u8 compression);

} // namespace wirewrap
