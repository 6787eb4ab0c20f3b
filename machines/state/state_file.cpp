#include "machines/state/state_file.hpp"

#include "components/core/board.hpp"
#include "components/core/byte_io.hpp"
#include "components/core/state_signature.hpp"
#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "machines/state/state_encoding.hpp"

#include <cmath>
#include <zlib.h>

namespace wirewrap {

namespace {

constexpr u32 state_format = 1;
constexpr u32 state_summary_version = 1;
constexpr int state_header_number = 4;
constexpr std::size_t max_summary_size = 8 * limits::megabyte;

/// Keeps a fraction as a whole number of millionths.
void millionths_field(Archive& archive, std::string_view name, double& value, i64 min, i64 max) {
    constexpr double million = 1e6;
    i64 millionths = std::llround(value * million);
    archive.field(name, millionths, min, max);
    value = static_cast<double>(millionths) / million;
}

void serialize_thumbnail(Archive archive, Picture& picture) {
    constexpr int max_side = 2048;
    archive.field("width", picture.width, 1, max_side);
    archive.field("height", picture.height, 1, max_side);
    millionths_field(archive, "pixel_aspect", picture.pixel_aspect, 10'000, 100'000'000);
    archive.field("palette", picture.palette);
    picture.pixels.resize(static_cast<std::size_t>(picture.width) * picture.height);
    archive.field("pixels", std::span(picture.pixels));
    picture.screen = {0, 0, picture.width, picture.height};
}

void serialize_summary(Archive& archive, StateSummary& summary) {
    constexpr std::size_t max_name = 4096;
    archive.sequence("machine", summary.machine, max_name);
    archive.sequence("title", summary.title, max_name);
    millionths_field(archive, "microseconds", summary.seconds, 0, Archive::max_count);
    serialize_thumbnail(archive.group("picture"), summary.thumbnail);
}

u32 state_checksum(ByteView bytes) {
    return static_cast<u32>(crc32_z(0, bytes.data(), bytes.size()));
}

void append_state_section(Bytes& file, const MachineState& entries) {
    const Bytes plain = encode_entries(entries);
    if (plain.size() > limits::unpacked_size)
        throw LimitError("the machine and its media come to more than the {} MB that a state may "
                         "hold; eject the largest medium",
                         limits::unpacked_size / limits::megabyte);
    const Bytes packed = gzip(plain);
    append_little_endian(file, static_cast<u32>(packed.size()), state_header_number);
    append_bytes(file, packed);
}

MachineState take_state_section(ByteReader& reader, std::size_t limit) {
    return decode_entries(gunzip(reader.take(reader.number(state_header_number)), limit));
}

/// Checks the signature, the format and the checksum, and gives what lies between them.
ByteReader open_state_sections(ByteView contents) {
    if (!is_state_file(contents))
        throw Error("it is not a saved state");
    ByteReader reader(contents.subspan(state_signature.size()));
    const u32 format = reader.number(state_header_number);
    if (format > state_format)
        throw Error("it was saved by a newer wirewrap, in format {}; upgrade to load it", format);
    if (format == 0 || reader.remaining() < state_header_number ||
        little_endian(contents.last(state_header_number)) !=
            state_checksum(contents.first(contents.size() - state_header_number)))
        throw Error("the state is damaged or cut short; copy it again, or load another");
    return ByteReader(reader.take(reader.remaining() - state_header_number));
}

StateSummary take_state_summary(ByteReader& reader) {
    StateSummary summary;
    load_state_entry(take_state_section(reader, max_summary_size), "@summary",
                     state_summary_version, {},
                     [&](Archive& archive) { serialize_summary(archive, summary); });
    summary.machine = printable_text(summary.machine);
    summary.title = printable_text(summary.title);
    return summary;
}

} // namespace

bool is_state_file(ByteView contents) {
    return has_signature(contents, state_signature);
}

Bytes encode_state_file(const StateFile& file) {
    MachineState front;
    StateSummary summary = file.summary;
    Archive archive = Archive::saving(front["@summary"], {});
    serialize_summary(archive, summary);

    Bytes contents = to_bytes(as_bytes(state_signature));
    append_little_endian(contents, state_format, state_header_number);
    append_state_section(contents, front);
    append_state_section(contents, file.entries);
    append_little_endian(contents, state_checksum(contents), state_header_number);
    return contents;
}

StateFile decode_state_file(ByteView contents) {
    ByteReader reader = open_state_sections(contents);
    return {take_state_summary(reader), take_state_section(reader, limits::unpacked_size)};
}

StateSummary read_state_summary(ByteView contents) {
    ByteReader reader = open_state_sections(contents);
    return take_state_summary(reader);
}

} // namespace wirewrap
