#pragma once

#include "components/media/disk/disk.hpp"

/// The IBM System 34 track layout, which the SAM's disk controller reads and writes.
namespace wirewrap::mfm {

/// 250,000 bits a second at 300 rpm.
constexpr std::size_t track_size = 6250;

constexpr u8 gap_byte = 0x4E;
constexpr u8 sync_byte = 0xA1;
constexpr u8 id_mark = 0xFE;
constexpr u8 data_mark = 0xFB;
constexpr u8 deleted_data_mark = 0xF8;

/// A controller gives up on a data mark that is not within this many bytes of the ID's CRC.
constexpr std::size_t data_mark_window = 43;

/// The CRC once the three sync bytes have passed. A field's CRC goes on from here through its mark
/// and its bytes, and is stored high byte first.
constexpr u16 crc_after_sync = 0xCDB4;
u16 crc(u16 so_far, u8 byte);
u16 crc(u16 so_far, ByteView bytes);

struct SectorId {
    u8 cylinder = 0;
    u8 side = 0;
    u8 number = 0;
    u8 size_code = 0;

    std::size_t data_size() const { return std::size_t{128} << (size_code & 3); }
    bool operator==(const SectorId&) const = default;
};

struct Sector {
    SectorId id;
    /// Empty if no data field follows the ID.
    Bytes data;
    bool deleted = false;
    bool bad_id_crc = false;
    bool bad_data_crc = false;

    bool operator==(const Sector&) const = default;
};

struct FoundSector : Sector {
    /// Where the byte after each field's mark is. A field may run on round the end of the track.
    std::size_t id_position = 0;
    std::size_t data_position = 0;
};

/// The sectors in the order in which they pass the head. An FM track has none.
std::vector<FoundSector> find_sectors(const Track& track);

/// Lays sectors out with their gaps and CRCs. If they are too many, those with bad data overlap
/// the next, and gaps are narrowed. The track is longer than track_size only if that is not enough.
Track build_track(std::span<const Sector> sectors);

/// Overwrites the data field of a sector that has one, as a controller would.
void rewrite_sector(Track& track, const FoundSector& sector, ByteView data);

} // namespace wirewrap::mfm
