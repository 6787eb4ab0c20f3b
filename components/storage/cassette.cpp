#include "components/storage/cassette.hpp"

#include "components/host/gzip.hpp"
#include "components/media/formats/encoding.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/media/tape/recording.hpp"

namespace wirewrap {

Bytes Cassette::encode(std::string_view file_name) const {
    const FileFormat& format = tape_format_named(*formats_, file_name);
    return tape_.empty() ? Bytes{} : packed_as_named(encode_tape_as(format, tape_), file_name);
}

MediumImage Cassette::reencode(ByteView original, std::string_view file_name) const {
    try {
        if (original.empty())
            return {encode(file_name)};
        Bytes contents =
            encode_tape_as(MediaFile::of(original, file_name, *formats_).format(), tape_);
        return {is_gzip(original) ? gzip(contents) : std::move(contents)};
    } catch (const Error& error) {
        return {tape_to_wav(tape_), error.what(), ".wav"};
    }
}

} // namespace wirewrap
