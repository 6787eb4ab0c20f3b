#include "components/storage/cassette.hpp"

#include "components/media/identify.hpp"
#include "components/media/tape/tape_image.hpp"

namespace wirewrap {

namespace {

TapeFormat cassette_format_named(std::string_view file_name) {
    if (const auto format = tape_format_for(file_name))
        return *format;
    throw Error("a tape can be saved as .wav, .cas, .cvz, .vz or .tap");
}

TapeFormat cassette_format_of(ByteView contents) {
    switch (identify(contents).kind.value_or(MediaKind::archive)) {
    case MediaKind::wav: return TapeFormat::wav;
    case MediaKind::vz_tape: return TapeFormat::cas;
    case MediaKind::vz_program: return TapeFormat::vz;
    case MediaKind::tap: return TapeFormat::tap;
    default: throw Error("its format cannot be recorded on");
    }
}

} // namespace

Bytes Cassette::encode(std::string_view file_name) const {
    const TapeFormat format = cassette_format_named(file_name);
    return tape_.empty() ? Bytes{} : encode_tape(tape_, format);
}

MediumImage Cassette::reencode(ByteView original, std::string_view file_name) const {
    try {
        return {original.empty() ? encode(file_name)
                                 : encode_tape(tape_, cassette_format_of(original))};
    } catch (const Error& error) {
        return {encode_tape(tape_, TapeFormat::wav), error.what(), ".wav"};
    }
}

} // namespace wirewrap
