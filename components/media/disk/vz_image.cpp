// .dsk and .dvz: the bytes of 40 tracks with no header. Files in the wild disagree on the length
// of a track and of its sync runs, so sectors are found by their marks.

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/disk/vz_track.hpp"

#include <algorithm>
#include <bit>

namespace wirewrap {
namespace {

using VzSectors = std::vector<vz_track::Sector>;

constexpr std::size_t vz_image_track_size = 2480;
constexpr std::size_t vz_sector_dump_size =
    vz_track::tracks * vz_track::sectors_per_track * vz_track::sector_size;

/// A file of nothing but the sectors' data, in order of number.
Disk disk_from_sector_dump(ByteView dump) {
    Disk disk;
    for (u8 track = 0; track < vz_track::tracks; ++track) {
        VzSectors sectors;
        for (const u8 number : vz_track::interleave) {
            const std::size_t index = track * vz_track::sectors_per_track + number;
            const ByteView data =
                dump.subspan(index * vz_track::sector_size, vz_track::sector_size);
            sectors.push_back({track, number, {}, vz_track::checksum(data)});
            std::ranges::copy(data, sectors.back().data.begin());
        }
        disk.writable_track(track) = vz_track::build_track(sectors);
    }
    return disk;
}

/// Of two copies of a sector, the first sound one stays.
void file_sector(VzSectors& track, const vz_track::Sector& sector) {
    const auto earlier = std::ranges::find(track, sector.number, &vz_track::Sector::number);
    if (earlier == track.end()) {
        track.push_back(sector);
    } else if (earlier->sum != vz_track::checksum(earlier->data)) {
        *earlier = sector;
    }
}

int count_data_pulses(const Track& track) {
    int count = 0;
    for (const u8 byte : track.bytes) {
        count += std::popcount(byte);
    }
    return count;
}

/// Rewriting a sector leaves a few stray pulses at each end; more than that is someone's data.
bool holds_more_than(const Track& track, const VzSectors& sectors) {
    constexpr int stray_pulses_per_sector = 4;
    const int allowed = stray_pulses_per_sector * static_cast<int>(sectors.size());
    return count_data_pulses(track) > count_data_pulses(vz_track::build_track(sectors)) + allowed;
}

VzSectors storable_vz_sectors(const Track& track, int cylinder) {
    if (track.formatted() && track.encoding != Encoding::fm) {
        throw Error("track {} is double density", cylinder);
    }
    VzSectors sectors;
    for (const vz_track::Sector& sector : vz_track::find_sectors(track)) {
        if (sector.track != cylinder) {
            throw Error("track {} has a sector marked as track {}", cylinder, sector.track);
        }
        const auto twin = std::ranges::find(sectors, sector.number, &vz_track::Sector::number);
        if (twin == sectors.end()) {
            sectors.push_back(sector);
        } else if (*twin != sector) {
            throw Error("track {} has two sectors numbered {}", cylinder, sector.number);
        }
    }
    if (sectors.size() > vz_track::sectors_per_track) {
        throw Error("track {} has {} sectors", cylinder, sectors.size());
    }
    if (sectors.size() < vz_track::sectors_per_track && holds_more_than(track, sectors)) {
        throw Error("track {} holds data outside the DOS's sectors", cylinder);
    }
    return sectors;
}

} // namespace

bool is_vz_image(ByteView contents) {
    if (contents.size() > limits::disk_size) {
        return false;
    }
    // A disk utility may carry a sector as a template, but no program is this big.
    constexpr std::size_t larger_than_a_program = 0x11000;
    const std::size_t found = vz_track::find_sectors(contents).size() * vz_track::sector_size;
    return contents.size() == vz_sector_dump_size || found > contents.size() / 2 ||
           (found > 0 && contents.size() >= larger_than_a_program);
}

Disk decode_vz_image(ByteView contents) {
    const VzSectors found = vz_track::find_sectors(contents);
    if (found.empty() && contents.size() == vz_sector_dump_size) {
        return disk_from_sector_dump(contents);
    }
    std::vector<VzSectors> tracks(vz_track::tracks);
    for (const vz_track::Sector& sector : found) {
        if (sector.track < limits::disk_tracks) {
            tracks.resize(std::max<std::size_t>(tracks.size(), sector.track + 1));
            file_sector(tracks[sector.track], sector);
        }
    }
    Disk disk;
    for (int track = 0; track < std::ssize(tracks); ++track) {
        disk.writable_track(track) = vz_track::build_track(tracks[track]);
    }
    return disk;
}

Bytes encode_vz_image(const Disk& disk) {
    if (disk.sides() > 1) {
        throw Error("it has two sides");
    }
    Bytes image;
    bool any_sector = false;
    for (int cylinder = 0; cylinder < std::max(disk.cylinders(), vz_track::tracks); ++cylinder) {
        const VzSectors sectors = storable_vz_sectors(disk.track(cylinder), cylinder);
        any_sector = any_sector || !sectors.empty();
        append_bytes(image, vz_track::build_track(sectors, vz_image_track_size).bytes);
    }
    if (!any_sector) {
        throw Error("it is not formatted");
    }
    return image;
}

Disk blank_vz_disk() {
    return disk_from_sector_dump(Bytes(vz_sector_dump_size));
}

} // namespace wirewrap
