#include "components/media/disk/mfm_track.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/storage/floppy_drive.hpp"

namespace wirewrap {

namespace {

double fraction_of(std::size_t part, std::size_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
}

const char* mfm_sector_fault(const mfm::Sector& sector) {
    if (sector.bad_id_crc)
        return "bad header CRC";
    if (sector.data.empty())
        return "no data";
    return sector.bad_data_crc ? "bad data CRC" : "";
}

/// A track has sectors of one encoding at most.
std::vector<SectorSpan> sector_spans(const Track& track) {
    constexpr std::size_t mfm_id_size = 6;
    const std::size_t size = track.bytes.size();
    std::vector<SectorSpan> spans;
    for (const mfm::FoundSector& sector : mfm::find_sectors(track)) {
        const std::size_t length =
            sector.data.empty()
                ? mfm_id_size
                : (sector.data_position + size - sector.id_position) % size + sector.data.size();
        spans.push_back(
            {sector.id.number,
             fmt::format("track {}, side {}, {} bytes{}", sector.id.cylinder, sector.id.side,
                         sector.id.data_size(), sector.deleted ? ", deleted" : ""),
             mfm_sector_fault(sector), fraction_of(sector.id_position, size),
             fraction_of(length, size), sector.data});
    }
    for (const vz_track::FoundSector& sector : vz_track::locate_sectors(track))
        spans.push_back({sector.number,
                         fmt::format("track {}, {} bytes", sector.track, sector.data.size()),
                         sector.sum == vz_track::checksum(sector.data) ? "" : "bad checksum",
                         fraction_of(sector.first_cell, track.cell_count()),
                         fraction_of(sector.cells, track.cell_count()),
                         Bytes(sector.data.begin(), sector.data.end())});
    return spans;
}

} // namespace

std::vector<TrackUnderHead> FloppyDrive::tracks_under_heads() const {
    const double head =
        static_cast<double>(angle_at(now()).count) / static_cast<double>(turn_time().count);
    std::vector<TrackUnderHead> tracks;
    for (int side = 0; has_disk() && side < sides_; ++side)
        tracks.push_back({cylinder(), side, head, sector_spans(track(side))});
    return tracks;
}

} // namespace wirewrap
