#include "components/media/disk/mfm_track.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>
#include <array>
#include <boost/crc.hpp>
#include <optional>

namespace wirewrap::mfm {
namespace {

constexpr std::size_t index_gap = 60;
constexpr std::size_t id_gap = 22;
constexpr std::size_t narrowest_sector_gap = 2;
constexpr std::size_t widest_sector_gap = 40;
constexpr std::size_t preamble_size = 12;
constexpr std::size_t shortest_preamble = 2;
constexpr std::size_t sync_size = 3;
constexpr std::size_t id_size = 4;
constexpr std::size_t crc_size = 2;

u16 field_crc(u8 mark, ByteView bytes) {
    return crc(crc(crc_after_sync, mark), bytes);
}

/// Reads a track as the circle that it is.
class FieldReader {
public:
    explicit FieldReader(const Track& track) : track_(track), size_(track.bytes.size()) {}

    u8 at(std::size_t position) const { return track_.bytes[position % size_]; }

    bool is_sync(std::size_t position) const {
        position = position < size_ ? position : position % size_;
        return track_.bytes[position] == sync_byte && track_.sync_marks[position];
    }

    /// The mark that follows three sync bytes at `position`.
    std::optional<u8> mark_after_sync(std::size_t position) const {
        if (is_sync(position) && is_sync(position + 1) && is_sync(position + 2) &&
            !is_sync(position + sync_size)) {
            return at(position + sync_size);
        }
        return std::nullopt;
    }

    Bytes field(std::size_t position, std::size_t size) const {
        Bytes bytes;
        for (position %= size_; bytes.size() < size; position = 0) {
            const std::size_t run = std::min(size - bytes.size(), size_ - position);
            append_bytes(bytes, ByteView(track_.bytes).subspan(position, run));
        }
        return bytes;
    }

    bool crc_matches(u8 mark, std::size_t position, ByteView bytes) const {
        const std::size_t end = position + bytes.size();
        return field_crc(mark, bytes) == make_word(at(end), at(end + 1));
    }

    FoundSector sector(std::size_t id_position) const {
        const Bytes id = field(id_position, id_size);
        FoundSector sector;
        sector.id = {id[0], id[1], id[2], id[3]};
        sector.id_position = id_position % size_;
        sector.bad_id_crc = !crc_matches(id_mark, id_position, id);
        read_data(sector, id_position + id_size + crc_size);
        return sector;
    }

private:
    void read_data(FoundSector& sector, std::size_t id_end) const {
        for (std::size_t gap = 0; gap + sync_size < data_mark_window; ++gap) {
            const auto mark = mark_after_sync(id_end + gap);
            if (!mark) {
                continue;
            }
            // The controller takes F8 and F9 as deleted data, FA and FB as ordinary.
            if (*mark >= deleted_data_mark && *mark <= data_mark) {
                sector.data_position = (id_end + gap + sync_size + 1) % size_;
                sector.data = field(sector.data_position, sector.id.data_size());
                sector.deleted = !bit(*mark, 1);
                sector.bad_data_crc = !crc_matches(*mark, sector.data_position, sector.data);
            }
            return;
        }
    }

    const Track& track_;
    std::size_t size_;
};

void append_gap(Track& track, std::size_t size, u8 value = gap_byte) {
    track.bytes.insert(track.bytes.end(), size, value);
}

/// How closely sectors are packed. Protected disks have more IDs on a track than would fit whole.
struct Packing {
    /// How much is kept of a sector with a bad CRC. The rest of it is whatever follows.
    std::size_t longest_bad_data = SIZE_MAX;
    /// Whether the gaps that writing needs are cut short in sectors with no sound data, or in all.
    bool squeezes_unsound = false;
    bool squeezes_all = false;

    bool squeezes(const Sector& sector) const {
        return squeezes_all || (squeezes_unsound && (sector.data.empty() || sector.bad_data_crc));
    }
    std::size_t first_gap() const { return squeezes_unsound ? preamble_size : index_gap; }
    std::size_t preamble(const Sector& sector) const {
        return squeezes(sector) ? shortest_preamble : preamble_size;
    }
    std::size_t gap_after_id(const Sector& sector) const {
        return squeezes(sector) && (sector.data.empty() || sector.bad_data_crc) ? 0 : id_gap;
    }

    ByteView data_of(const Sector& sector) const {
        if (!sector.bad_data_crc || longest_bad_data == SIZE_MAX) {
            return sector.data;
        }
        const std::size_t telling = as_text(sector.data).find_last_not_of(char{gap_byte}) + 1;
        return ByteView(sector.data).first(std::min(telling, longest_bad_data));
    }

    /// Without the gaps between sectors.
    std::size_t size_of(std::span<const Sector> sectors) const {
        std::size_t size = first_gap();
        for (const Sector& sector : sectors) {
            const std::size_t overhead = preamble(sector) + sync_size + 1 + crc_size;
            size += overhead + id_size + gap_after_id(sector);
            size += sector.data.empty() ? 0 : overhead + data_of(sector).size();
        }
        return size;
    }

    bool fits(std::span<const Sector> sectors) const {
        return size_of(sectors) + narrowest_sector_gap * sectors.size() <= track_size;
    }
};

/// The loosest that fits. If none does, the track is made longer instead.
Packing packing_for(std::span<const Sector> sectors) {
    constexpr std::size_t largest_sector = 1024;
    for (const Packing& packing :
         {Packing{}, Packing{largest_sector}, Packing{largest_sector, true}}) {
        if (packing.fits(sectors)) {
            return packing;
        }
    }
    for (const bool squeezes_all : {false, true}) {
        for (Packing packing{0, true, squeezes_all}; packing.fits(sectors);
             ++packing.longest_bad_data) {
            if (packing.longest_bad_data == largest_sector ||
                !Packing{packing.longest_bad_data + 1, true, squeezes_all}.fits(sectors)) {
                return packing;
            }
        }
    }
    return {};
}

void append_field(Track& track, std::size_t preamble, u8 mark, ByteView bytes, bool spoil_crc) {
    append_gap(track, preamble, 0);
    track.sync_marks.resize(track.bytes.size());
    track.sync_marks.insert(track.sync_marks.end(), sync_size, true);
    append_gap(track, sync_size, sync_byte);
    track.bytes.push_back(mark);
    append_bytes(track.bytes, bytes);
    const u16 check = field_crc(mark, bytes) ^ (spoil_crc ? 0xFFFF : 0);
    track.bytes.insert(track.bytes.end(), {high_byte(check), low_byte(check)});
}

} // namespace

u16 crc(u16 so_far, u8 byte) {
    return crc(so_far, ByteView(&byte, 1));
}

u16 crc(u16 so_far, ByteView bytes) {
    boost::crc_optimal<16, 0x1021> calculator(so_far);
    calculator.process_bytes(bytes.data(), bytes.size());
    return calculator.checksum();
}

std::vector<FoundSector> find_sectors(const Track& track) {
    std::vector<FoundSector> sectors;
    if (track.encoding != Encoding::mfm) {
        return sectors;
    }
    const FieldReader reader(track);
    for (std::size_t position = 0; position < track.bytes.size(); ++position) {
        if (track.bytes[position] == sync_byte && reader.mark_after_sync(position) == id_mark) {
            sectors.push_back(reader.sector(position + sync_size + 1));
        }
    }
    return sectors;
}

Track build_track(std::span<const Sector> sectors) {
    const Packing packing = packing_for(sectors);
    const std::size_t spare = track_size - std::min(packing.size_of(sectors), track_size);
    const std::size_t sector_gap = std::clamp(spare / std::max<std::size_t>(sectors.size(), 1),
                                              narrowest_sector_gap, widest_sector_gap);
    Track track;
    track.bytes.reserve(track_size);
    track.sync_marks.reserve(track_size);
    append_gap(track, packing.first_gap());
    for (const Sector& sector : sectors) {
        const SectorId& id = sector.id;
        append_field(track, packing.preamble(sector), id_mark,
                     std::array{id.cylinder, id.side, id.number, id.size_code}, sector.bad_id_crc);
        append_gap(track, packing.gap_after_id(sector));
        if (!sector.data.empty()) {
            append_field(track, packing.preamble(sector),
                         sector.deleted ? deleted_data_mark : data_mark, packing.data_of(sector),
                         sector.bad_data_crc);
        }
        append_gap(track, sector_gap);
    }
    track.bytes.resize(std::max(track.bytes.size(), track_size), gap_byte);
    track.sync_marks.resize(track.bytes.size());
    return track;
}

void rewrite_sector(Track& track, const FoundSector& sector, ByteView data) {
    const std::size_t size = track.bytes.size();
    std::size_t position = sector.data_position + size - 1;
    const auto put = [&](u8 byte) { track.set_byte(position++ % size, byte); };
    put(data_mark);
    std::ranges::for_each(data, put);
    const u16 check = field_crc(data_mark, data);
    put(high_byte(check));
    put(low_byte(check));
}

} // namespace wirewrap::mfm
