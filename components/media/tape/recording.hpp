#pragma once

#include "components/media/tape/tape.hpp"

namespace wirewrap {

/// The signal in a WAV file, whatever its level, offset or polarity, with hiss filtered out and a
/// VZ's signal brought to the speed that its ROM needs. Throws if the file is damaged or silent.
Tape wav_to_tape(ByteView contents);

/// Mono, 8-bit and 44.1 kHz. Throws if the file would be too large to read back.
Bytes tape_to_wav(const Tape& tape);
/// Whether tape_to_wav() made the file, so that nothing is lost by making it again.
bool is_synthesised_wav(ByteView contents);

} // namespace wirewrap
