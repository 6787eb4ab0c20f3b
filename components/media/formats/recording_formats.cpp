// Sound files, as recordings of any machine's tapes.

#include "components/core/error.hpp"
#include "components/media/formats/file_format.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/wav.hpp"

namespace wirewrap {

FileFormat wav_format() {
    return {.name = "wav",
            .title = "WAV",
            .holds = FileFormat::Holds::tape,
            .extensions = {".wav"},
            .recognise = [](const FileView& file) -> Recognition {
                if (!is_wav(file.bytes))
                    return {};
                WavSamples{file.bytes};
                return Match::certain;
            },
            .decode = [](const FileView& file) { return Contents{wav_to_tape(file.bytes)}; },
            .encode_tape = [](const Tape& tape) { return DecodedSignal{tape_to_wav(tape)}; }};
}

} // namespace wirewrap
