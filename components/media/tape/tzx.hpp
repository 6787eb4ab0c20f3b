#pragma once

#include "components/media/tape/tape.hpp"

namespace wirewrap {

bool is_tzx(ByteView contents);

/// Plays a TZX file through, following its loops, jumps and calls. Throws if it is damaged.
Tape tzx_to_tape(ByteView contents);

} // namespace wirewrap
