#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

enum class Encoding : u8 { fm, mfm };

/// One turn of one side: the bytes as they pass the head, starting at the index hole. Gaps, marks
/// and checksums are all there. An unformatted track has no bytes.
struct Track {
    Encoding encoding = Encoding::mfm;
    Bytes bytes;
    /// For MFM, one flag a byte: it lacks a clock pulse, which makes it a sync mark. Empty for FM.
    std::vector<bool> sync_marks;

    /// `size` zero bytes, ready to be written on.
    static Track erased(Encoding encoding, std::size_t size);

    bool formatted() const { return !bytes.empty(); }

    void set_byte(std::size_t position, u8 value, bool sync_mark = false) {
        bytes[position] = value;
        if (encoding == Encoding::mfm) {
            sync_marks[position] = sync_mark;
        }
    }

    /// The track as bit cells, high bit first. In FM each has a clock pulse, and a 1 has a second.
    std::size_t cell_count() const { return bytes.size() * 8; }
    bool cell(std::size_t position) const { return (bytes[position / 8] & mask(position)) != 0; }
    void set_cell(std::size_t position, bool value) {
        u8& byte = bytes[position / 8];
        byte = value ? byte | mask(position) : byte & ~mask(position);
    }

    bool operator==(const Track&) const = default;

private:
    static u8 mask(std::size_t position) { return 0x80 >> (position % 8); }
};

/// A floppy disk, whatever file it came from.
class Disk {
public:
    static constexpr int max_sides = 2;

    int sides() const { return sides_[1].empty() ? 1 : 2; }
    int cylinders() const;

    /// Anywhere beyond the disk's extent is an unformatted track.
    const Track& track(int cylinder, int side = 0) const;

    /// The disk grows to include this track, which invalidates references to the others.
    /// `cylinder` must be below limits::disk_tracks, and `side` 0 or 1.
    Track& writable_track(int cylinder, int side = 0);

    /// The encoding of the first formatted track; MFM if there is none.
    Encoding encoding() const;

    bool operator==(const Disk&) const = default;

private:
    std::vector<Track> sides_[max_sides];
};

} // namespace wirewrap
