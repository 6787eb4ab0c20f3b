#pragma once

#include "components/media/tape/tape.hpp"

namespace wirewrap {

/// Whether the bytes are a TAP file: blocks that fill it exactly, the first with a sound checksum.
bool is_tap(ByteView contents);

Tape tap_to_tape(ByteView contents);

/// The blocks that a signal holds, saved at any speed, as a TAP file. Empty if it holds none.
Bytes tape_to_tap(const Tape& tape);

} // namespace wirewrap
