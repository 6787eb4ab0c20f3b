#pragma once

#include "components/media/tape/tape_file.hpp"

#include <functional>

namespace wirewrap {

class SoundFile;

/// Finds the files in a signal, in order of position.
using TapeListener = std::function<std::vector<TapeFile>(const Tape&)>;

/// The signal in a recording, whatever its level, offset or polarity. Wherever `listen` finds no
/// sound file, filters for hiss, hum and dropouts are tried. A VZ's signal is brought to the speed
/// that its ROM needs. Logs its progress through a long recording under `name`. Throws Error if
/// there is only silence.
Tape recording_to_tape(SoundFile& sound, const TapeListener& listen, std::string_view name);

/// The same for a sound file in memory, listening for the VZ and the SAM.
Tape wav_to_tape(ByteView contents);

/// Mono, 8-bit and 44.1 kHz. Throws if the file would be too large to read back.
Bytes tape_to_wav(const Tape& tape);
/// Whether tape_to_wav() made the file, so that nothing is lost by making it again.
bool is_synthesised_wav(ByteView contents);

} // namespace wirewrap
