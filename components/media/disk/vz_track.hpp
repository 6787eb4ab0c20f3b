#pragma once

#include "components/media/disk/disk.hpp"

#include <array>

/// The FM track layout of the VZ's DOS.
namespace wirewrap::vz_track {

/// One turn at 85 rpm, with 115 T to a bit cell.
constexpr std::size_t track_size = 2720;
constexpr int tracks = 40;
constexpr int sectors_per_track = 16;
constexpr std::size_t sector_size = 128;

/// The order in which INIT lays the sectors down.
constexpr std::array<u8, sectors_per_track> interleave{0, 11, 6,  1, 12, 7,  2,  13,
                                                       8, 3,  14, 9, 4,  15, 10, 5};

struct Sector {
    u8 track = 0;
    u8 number = 0;
    std::array<u8, sector_size> data{};
    /// As stored: the sector is sound if this is checksum(data).
    u16 sum = 0;

    bool operator==(const Sector&) const = default;
};

struct FoundSector : Sector {
    /// From its ID mark to its checksum. It may run on round the end of the track.
    std::size_t first_cell = 0;
    std::size_t cells = 0;
};

u16 checksum(ByteView data);

/// The sectors in the order in which they pass the head. Nothing frames bytes on this disk, so a
/// field may start at any bit cell. An MFM track has none.
std::vector<Sector> find_sectors(const Track& track);
/// The same, with their places.
std::vector<FoundSector> locate_sectors(const Track& track);

/// The sectors in a file's bytes, wherever they lie.
std::vector<Sector> find_sectors(ByteView bytes);

/// Lays sectors out as INIT does, in a track of `size` bytes or as many as they need.
Track build_track(std::span<const Sector> sectors, std::size_t size = track_size);

} // namespace wirewrap::vz_track
