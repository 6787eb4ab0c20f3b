#pragma once

#include "components/media/tape/tape_file.hpp"

namespace wirewrap {

/// Whether the bytes are blocks, each after its length, that fill the file exactly.
bool has_tap_layout(ByteView contents);
/// That, and the first block has a sound checksum.
bool is_tap(ByteView contents);

Tape tap_to_tape(ByteView contents);

/// The blocks that a signal holds, saved at any speed, as a TAP file. Empty if it holds none.
Bytes tape_to_tap(const Tape& tape);

/// Each data block in a signal, under the name in the header block before it.
std::vector<TapeFile> find_sam_tape_files(const Tape& tape);

/// A SAM BASIC program as SAVE would write it.
Bytes sam_basic_to_tap(const Program& program);

} // namespace wirewrap
