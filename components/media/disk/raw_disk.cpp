// Our own format, which holds any Disk exactly. docs/files.md gives its layout.

#include "components/core/byte_io.hpp"
#include "components/media/disk/formats.hpp"

namespace wirewrap {
namespace {

constexpr std::string_view raw_disk_signature = "wirewrap disk\x1A";
constexpr u8 raw_disk_version = 1;

ByteReader past_raw_disk_version(ByteView contents) {
    ByteReader reader(contents);
    reader.take(raw_disk_signature.size());
    if (const u8 version = reader.byte(); version != raw_disk_version) {
        throw Error("its format is version {}; a newer wirewrap may read it", version);
    }
    return reader;
}

Track read_raw_track(ByteReader& reader) {
    const u8 encoding = reader.byte();
    if (encoding > static_cast<u8>(Encoding::mfm)) {
        throw Error("a track has the unknown encoding {}", encoding);
    }
    const ByteView bytes = reader.take(reader.word());
    Track track = Track::erased(static_cast<Encoding>(encoding), bytes.size());
    track.bytes = to_bytes(bytes);
    for (int marks = reader.word(); marks > 0; --marks) {
        const u16 position = reader.word();
        if (position >= track.sync_marks.size()) {
            throw Error("a sync mark lies outside its track");
        }
        track.sync_marks[position] = true;
    }
    return track;
}

void append_raw_track(Bytes& file, const Track& track) {
    if (track.bytes.size() > 0xFFFF) {
        throw Error("a track has {} bytes", track.bytes.size());
    }
    file.push_back(static_cast<u8>(track.encoding));
    append_little_endian(file, track.bytes.size(), 2);
    append_bytes(file, track.bytes);

    Bytes marks;
    for (std::size_t position = 0; position < track.sync_marks.size(); ++position) {
        if (track.sync_marks[position]) {
            append_little_endian(marks, position, 2);
        }
    }
    append_little_endian(file, marks.size() / 2, 2);
    append_bytes(file, marks);
}

} // namespace

bool is_raw_disk(ByteView contents) {
    return has_signature(contents, raw_disk_signature);
}

Encoding raw_disk_encoding(ByteView contents) {
    const std::size_t first_track =
        contents.size() - past_raw_disk_version(contents).remaining() + 2;
    constexpr std::size_t unformatted_size = 5;
    for (std::size_t at = first_track; at + 3 <= contents.size(); at += unformatted_size) {
        if (word_at(contents, at + 1) != 0) {
            return contents[at] == static_cast<u8>(Encoding::fm) ? Encoding::fm : Encoding::mfm;
        }
    }
    return Encoding::mfm;
}

Disk decode_raw_disk(ByteView contents) {
    ByteReader reader = past_raw_disk_version(contents);
    const int sides = reader.byte();
    const int cylinders = reader.byte();
    Disk disk;
    for (int cylinder = 0; cylinder < cylinders; ++cylinder) {
        for (int side = 0; side < sides; ++side) {
            disk.writable_track(cylinder, side) = read_raw_track(reader);
        }
    }
    return disk;
}

Bytes encode_raw_disk(const Disk& disk) {
    Bytes file = to_bytes(as_bytes(raw_disk_signature));
    file.insert(file.end(), {raw_disk_version, low_byte(disk.sides()), low_byte(disk.cylinders())});
    for (int cylinder = 0; cylinder < disk.cylinders(); ++cylinder) {
        for (int side = 0; side < disk.sides(); ++side) {
            append_raw_track(file, disk.track(cylinder, side));
        }
    }
    return file;
}

} // namespace wirewrap
