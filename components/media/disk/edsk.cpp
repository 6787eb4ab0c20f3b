// The Amstrad CPC's disk formats: a table of each track's sectors, with the status that a uPD765
// gave on reading them. The older one, "MV - CPC", has one size for all tracks.

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/disk/mfm_track.hpp"

#include <algorithm>

namespace wirewrap {
namespace {
namespace edsk {

constexpr std::string_view signature = "EXTENDED CPC DSK File\r\nDisk-Info\r\n";
constexpr std::string_view track_signature = "Track-Info\r\n";
constexpr std::string_view creator = "wirewrap";
/// The size of each header, and the unit of a track's size.
constexpr std::size_t block = 256;

constexpr std::size_t cylinders_at = 0x30;
constexpr std::size_t sides_at = 0x31;
/// Some tools set this in the number of sides.
constexpr u8 sides_flag = 0x80;
constexpr std::size_t common_size_at = 0x32;
constexpr std::size_t sizes_at = 0x34;

constexpr std::size_t position_at = 0x10;
constexpr std::size_t size_code_at = 0x14;
constexpr std::size_t count_at = 0x15;
constexpr std::size_t entries_at = 0x18;
constexpr std::size_t entry_size = 8;
constexpr std::size_t max_sectors = (block - entries_at) / entry_size;

constexpr u8 crc_error = 0x20;
constexpr u8 missing_mark = 0x01;
constexpr u8 deleted = 0x40;

struct Entry {
    mfm::SectorId id;
    u8 status1 = 0;
    u8 status2 = 0;
    /// May be shorter than the sector, or hold several readings of it.
    Bytes stored;
};

struct TrackInfo {
    /// What comes before the entries.
    Bytes header;
    std::vector<Entry> entries;
};

struct File {
    Bytes header;
    int cylinders = 0;
    int sides = 0;
    std::vector<TrackInfo> tracks;
};

bool is_extended(ByteView contents) {
    return has_signature(contents, "EXTENDED CPC DSK");
}

/// SAMdisk gives a track of over 29 sectors a longer header, which few other programs read.
std::size_t header_size(std::size_t sectors) {
    return (entries_at + sectors * entry_size + block - 1) / block * block;
}

TrackInfo read_track(ByteView bytes, bool extended) {
    ByteReader reader(bytes);
    if (!has_signature(ByteReader(bytes).take(block), "Track-Info") ||
        header_size(bytes[count_at]) > bytes.size()) {
        throw Error("a track's header is damaged");
    }
    const ByteView header = reader.take(header_size(bytes[count_at]));
    TrackInfo track{to_bytes(header.first(entries_at)), {}};
    for (std::size_t i = 0; i < header[count_at]; ++i) {
        const ByteView entry = header.subspan(entries_at + i * entry_size, entry_size);
        const std::size_t size = extended ? word_at(entry, 6) : 128 << (header[size_code_at] & 7);
        track.entries.push_back({{entry[0], entry[1], entry[2], entry[3]},
                                 entry[4],
                                 entry[5],
                                 to_bytes(reader.take(size))});
    }
    return track;
}

File read(ByteView contents) {
    ByteReader reader(contents);
    const ByteView header = reader.take(block);
    File file{to_bytes(header), header[cylinders_at], header[sides_at] & ~sides_flag, {}};
    const bool extended = is_extended(contents);
    const std::size_t count = file.cylinders * file.sides;
    if (file.sides < 1 || file.sides > Disk::max_sides || file.cylinders > limits::disk_tracks ||
        (extended && count > block - sizes_at)) {
        throw Error("its header is damaged: no disk has {} sides of {} tracks", file.sides,
                    file.cylinders);
    }
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t size =
            extended ? header[sizes_at + i] * block : word_at(header, common_size_at);
        file.tracks.push_back(size > 0 ? read_track(reader.take_up_to(size), extended)
                                       : TrackInfo{});
    }
    return file;
}

Bytes write_track(const TrackInfo& track) {
    if (track.header.empty()) {
        return {};
    }
    Bytes bytes = track.header;
    bytes[count_at] = track.entries.size();
    for (const auto& [id, status1, status2, stored] : track.entries) {
        bytes.insert(bytes.end(),
                     {id.cylinder, id.side, id.number, id.size_code, status1, status2});
        append_little_endian(bytes, stored.size(), 2);
    }
    bytes.resize(header_size(track.entries.size()));
    for (const Entry& entry : track.entries) {
        append_bytes(bytes, entry.stored);
    }
    bytes.resize((bytes.size() + block - 1) / block * block);
    return bytes;
}

Bytes write(const File& file) {
    if (file.tracks.size() > block - sizes_at) {
        throw Error("it has {} tracks", file.tracks.size());
    }
    Bytes bytes = to_bytes(as_bytes(signature));
    append_bytes(bytes, file.header.empty() ? as_bytes(creator)
                                            : ByteView(file.header).subspan(signature.size()));
    bytes.resize(cylinders_at);
    bytes.insert(bytes.end(), {low_byte(file.cylinders), low_byte(file.sides)});
    bytes.resize(block);
    for (std::size_t i = 0; i < file.tracks.size(); ++i) {
        const Bytes track = write_track(file.tracks[i]);
        if (track.size() / block > 0xFF) {
            throw Error("track {} is too long", i / file.sides);
        }
        bytes[sizes_at + i] = track.size() / block;
        append_bytes(bytes, track);
    }
    return bytes;
}

/// The same tracks in the layout of an "MV - CPC" file, or nothing if they no longer suit it.
Bytes write_old_layout(const File& file) {
    Bytes bytes = file.header;
    const std::size_t common_size = word_at(bytes, common_size_at);
    bytes[cylinders_at] = file.cylinders;
    bytes[sides_at] = file.sides;
    for (const TrackInfo& track : file.tracks) {
        Bytes written = write_track(track);
        if (written.empty() || written.size() > common_size) {
            return {};
        }
        for (std::size_t i = 0; i < track.entries.size(); ++i) {
            if (track.entries[i].stored.size() != 128U << (track.header[size_code_at] & 7)) {
                return {};
            }
            set_word_at(written, entries_at + i * entry_size + 6, 0);
        }
        written.resize(common_size);
        append_bytes(bytes, written);
    }
    return bytes;
}

mfm::Sector to_sector(const Entry& entry) {
    mfm::Sector sector{entry.id};
    sector.bad_id_crc = (entry.status1 & crc_error) != 0 && (entry.status2 & crc_error) == 0;
    if ((entry.status2 & missing_mark) == 0 && !entry.stored.empty()) {
        sector.data = entry.stored;
        sector.data.resize(entry.id.data_size(), mfm::gap_byte);
        sector.deleted = (entry.status2 & deleted) != 0;
        sector.bad_data_crc = (entry.status2 & crc_error) != 0;
    }
    return sector;
}

Track to_track(const TrackInfo& info) {
    std::vector<mfm::Sector> sectors;
    sectors.reserve(info.entries.size());
    for (const Entry& entry : info.entries) {
        sectors.push_back(to_sector(entry));
    }
    return sectors.empty() ? Track{} : mfm::build_track(sectors);
}

Entry to_entry(const mfm::Sector& sector) {
    Entry entry{sector.id, 0, 0, sector.data};
    if (sector.bad_id_crc || sector.bad_data_crc) {
        entry.status1 |= crc_error;
        // A controller never reaches the data behind a bad ID.
        entry.status2 |= sector.bad_id_crc ? 0 : crc_error;
    }
    if (sector.data.empty()) {
        entry.status1 |= missing_mark;
        entry.status2 |= missing_mark;
    }
    entry.status2 |= sector.deleted ? deleted : 0;
    return entry;
}

Bytes new_track_header(int cylinder, int side, u8 size_code) {
    constexpr u8 usual_gap = 24;
    Bytes header = to_bytes(as_bytes(track_signature));
    header.resize(position_at);
    header.insert(header.end(),
                  {low_byte(cylinder), low_byte(side), 0, 0, size_code, 0, usual_gap, 0});
    return header;
}

TrackInfo describe_track(const Track& track, int cylinder, int side, const TrackInfo& old) {
    if (track.formatted() && track.encoding != Encoding::mfm) {
        throw Error("track {} is single density", cylinder);
    }
    const auto sectors = mfm::find_sectors(track);
    if (sectors.size() > std::max(max_sectors, old.entries.size())) {
        throw Error("track {} of side {} has {} sectors", cylinder, side, sectors.size());
    }
    TrackInfo info{old.header, {}};
    if (info.header.empty() && !sectors.empty()) {
        info.header = new_track_header(cylinder, side, sectors[0].id.size_code);
    }
    // A sector that overlaps others reads as more than the file has of it.
    const auto before = mfm::find_sectors(to_track(old));
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        const mfm::Sector& sector = sectors[i];
        const bool untouched =
            i < before.size() && static_cast<const mfm::Sector&>(before[i]) == sector;
        info.entries.push_back(untouched ? old.entries[i] : to_entry(sector));
    }
    return info;
}

} // namespace edsk
} // namespace

bool is_edsk(ByteView contents) {
    return edsk::is_extended(contents) || has_signature(contents, "MV - CPC");
}

Disk decode_edsk(ByteView contents) {
    const edsk::File file = edsk::read(contents);
    Disk disk;
    for (int i = 0; i < std::ssize(file.tracks); ++i) {
        disk.writable_track(i / file.sides, i % file.sides) = edsk::to_track(file.tracks[i]);
    }
    return disk;
}

Bytes encode_edsk(const Disk& disk, ByteView original) {
    const edsk::File old = original.empty() ? edsk::File{} : edsk::read(original);
    const edsk::TrackInfo none;
    edsk::File file{old.header, disk.cylinders(), disk.sides(), {}};
    for (int cylinder = 0; cylinder < file.cylinders; ++cylinder) {
        for (int side = 0; side < file.sides; ++side) {
            const bool existed = cylinder < old.cylinders && side < old.sides;
            file.tracks.push_back(
                edsk::describe_track(disk.track(cylinder, side), cylinder, side,
                                     existed ? old.tracks[cylinder * old.sides + side] : none));
        }
    }
    if (!original.empty() && !edsk::is_extended(original)) {
        if (Bytes same_layout = edsk::write_old_layout(file); !same_layout.empty()) {
            return same_layout;
        }
    }
    return edsk::write(file);
}

} // namespace wirewrap
