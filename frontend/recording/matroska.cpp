#include "frontend/recording/matroska.hpp"

#include "components/core/byte_io.hpp"

#include <bit>
#include <cmath>

namespace wirewrap::matroska {

namespace {

enum class Id : u32 {
    ebml = 0x1A45DFA3,
    doc_type = 0x4282,
    segment = 0x18538067,
    info = 0x1549A966,
    timestamp_scale = 0x2AD7B1,
    tracks = 0x1654AE6B,
    track_entry = 0xAE,
    track_number = 0xD7,
    track_type = 0x83,
    codec = 0x86,
    default_duration = 0x23E383,
    video = 0xE0,
    pixel_width = 0xB0,
    pixel_height = 0xBA,
    pixel_format = 0x2EB524,
    audio = 0xE1,
    sampling_frequency = 0xB5,
    channels = 0x9F,
    bit_depth = 0x6264,
    cluster = 0x1F43B675,
    timestamp = 0xE7,
    simple_block = 0xA3,
};

// Each track's number is also the code of its type.
constexpr u8 video_track = 1;
constexpr u8 audio_track = 2;
constexpr u64 nanoseconds_per_tick = 1000;
constexpr u64 eight_byte_size = u64{1} << 56;
constexpr u64 unknown_size = eight_byte_size - 1;

Bytes big_endian(u64 value, int size) {
    Bytes bytes;
    while (size-- > 0)
        bytes.push_back(static_cast<u8>(value >> (8 * size)));
    return bytes;
}

Bytes opening(Id id, u64 size) {
    const auto code = static_cast<u32>(id);
    Bytes bytes = big_endian(code, static_cast<int>(std::bit_width(code) + 7) / 8);
    append_bytes(bytes, big_endian(eight_byte_size | size, 8));
    return bytes;
}

Bytes element(Id id, std::initializer_list<ByteView> contents) {
    std::size_t size = 0;
    for (const ByteView part : contents)
        size += part.size();
    Bytes bytes = opening(id, size);
    for (const ByteView part : contents)
        append_bytes(bytes, part);
    return bytes;
}

Bytes number(Id id, u64 value) {
    return element(id, {big_endian(value, 8)});
}

Bytes text(Id id, std::string_view value) {
    return element(id, {as_bytes(value)});
}

u64 nanoseconds(double seconds) {
    return static_cast<u64>(std::llround(seconds * 1e9));
}

Bytes track_entry(u8 track, std::string_view codec, ByteView details, ByteView timing = {}) {
    return element(Id::track_entry, {number(Id::track_number, track), number(Id::track_type, track),
                                     text(Id::codec, codec), details, timing});
}

Bytes block(u8 track, ByteView data) {
    constexpr u8 one_byte_number = 0x80;
    constexpr u8 key_frame = 0x80;
    const Bytes start{static_cast<u8>(one_byte_number | track), 0, 0, key_frame};
    return element(Id::simple_block, {start, data});
}

} // namespace

Bytes header(int width, int height, double frame_seconds, int sample_rate) {
    const Bytes video =
        element(Id::video, {number(Id::pixel_width, width), number(Id::pixel_height, height),
                            text(Id::pixel_format, "RGBA")});
    const auto rate = std::bit_cast<u64>(static_cast<double>(sample_rate));
    const Bytes audio = element(Id::audio, {number(Id::sampling_frequency, rate),
                                            number(Id::channels, 2), number(Id::bit_depth, 16)});
    Bytes bytes = element(Id::ebml, {text(Id::doc_type, "matroska")});
    append_bytes(bytes, opening(Id::segment, unknown_size));
    append_bytes(bytes, element(Id::info, {number(Id::timestamp_scale, nanoseconds_per_tick)}));
    append_bytes(
        bytes,
        element(Id::tracks, {track_entry(video_track, "V_UNCOMPRESSED", video,
                                         number(Id::default_duration, nanoseconds(frame_seconds))),
                             track_entry(audio_track, "A_PCM/INT/LIT", audio)}));
    return bytes;
}

Bytes frame(double start_seconds, ByteView picture, ByteView sound) {
    return element(Id::cluster,
                   {number(Id::timestamp, nanoseconds(start_seconds) / nanoseconds_per_tick),
                    block(video_track, picture), block(audio_track, sound)});
}

} // namespace wirewrap::matroska
