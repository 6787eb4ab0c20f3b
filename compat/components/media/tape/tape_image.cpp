#include "components/media/tape/tape_image.hpp"

#include "components/host/text.hpp"
#include "components/media/formats/encoding.hpp"
#include "components/media/formats/media_file.hpp"

namespace wirewrap {
namespace {

/// In the order of TapeFormat.
constexpr std::string_view tape_format_names[] = {"wav", "vz-tape", "vz-program", "tap"};

} // namespace

Tape decode_tape(ByteView contents, std::string_view name) {
    return *MediaFile::of(contents, name, FormatRegistry::standard()).tape();
}

std::optional<TapeFormat> tape_format_for(std::string_view file_name) {
    for (const std::string_view& name : tape_format_names) {
        if (FormatRegistry::standard().get(name).has_extension(extension_of(file_name))) {
            return static_cast<TapeFormat>(&name - tape_format_names);
        }
    }
    return std::nullopt;
}

Bytes encode_tape(const Tape& tape, TapeFormat format) {
    return encode_tape_as(
        FormatRegistry::standard().get(tape_format_names[static_cast<int>(format)]), tape);
}

} // namespace wirewrap
