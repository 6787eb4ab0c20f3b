#include "components/media/disk/vz_track.hpp"

#include "components/core/byte_io.hpp"

#include <numeric>
#include <optional>

namespace wirewrap::vz_track {
namespace {

using Mark = std::array<u8, 4>;
constexpr Mark id_mark{0xFE, 0xE7, 0x18, 0xC3};
constexpr Mark data_mark{0xC3, 0x18, 0xE7, 0xFE};
constexpr u8 sync_byte = 0x80;
constexpr std::size_t id_sync_size = 6;
constexpr std::size_t data_sync_size = 5;

constexpr std::size_t cells_per_byte = 8;
constexpr std::size_t mark_cells = 4 * cells_per_byte;
constexpr std::size_t id_cells = 3 * cells_per_byte;
constexpr std::size_t data_cells = (sector_size + 2) * cells_per_byte;
/// Any further on, a data mark belongs to the next sector.
constexpr std::size_t data_mark_window = 13 * cells_per_byte;

/// Finds sectors among bit cells, trying every `step`th cell.
class SectorScanner {
public:
    SectorScanner(ByteView bytes, std::size_t step) : bytes_(bytes), step_(step) {}

    /// The sectors whose ID marks start from `first` and before `last`.
    std::vector<FoundSector> scan(std::size_t first, std::size_t last) const {
        std::vector<FoundSector> sectors;
        for (std::size_t cell = 0; cell < last;) {
            // An ID mark starts with a 1, and much of a disk is zeros.
            if (bytes_[cell / cells_per_byte] == 0) {
                cell += cells_per_byte - cell % cells_per_byte;
                continue;
            }
            const auto data =
                is_id_at(cell) ? find_data(cell + mark_cells + id_cells) : std::nullopt;
            if (data && cell >= first) {
                sectors.push_back({read_sector(cell + mark_cells, *data), cell - first,
                                   *data + data_cells - cell});
            }
            // A sector's own data may look like marks.
            cell = data ? *data + data_cells : cell + step_;
        }
        return sectors;
    }

private:
    u8 byte_at(std::size_t cell, std::size_t offset = 0) const {
        const auto stored = [this](std::size_t i) { return i < bytes_.size() ? bytes_[i] : u8{0}; };
        const std::size_t index = cell / cells_per_byte + offset;
        return high_byte(make_word(stored(index), stored(index + 1)) << (cell % cells_per_byte));
    }

    bool is_mark_at(std::size_t cell, const Mark& mark) const {
        return byte_at(cell) == mark[0] && byte_at(cell, 1) == mark[1] &&
               byte_at(cell, 2) == mark[2] && byte_at(cell, 3) == mark[3];
    }

    bool is_id_at(std::size_t cell) const {
        const std::size_t id = cell + mark_cells;
        return is_mark_at(cell, id_mark) &&
               low_byte(byte_at(id) + byte_at(id, 1)) == byte_at(id, 2);
    }

    std::optional<std::size_t> find_data(std::size_t id_end) const {
        for (std::size_t cell = id_end; cell < id_end + data_mark_window; cell += step_) {
            if (cell + mark_cells + data_cells <= bytes_.size() * cells_per_byte &&
                is_mark_at(cell, data_mark)) {
                return cell + mark_cells;
            }
        }
        return std::nullopt;
    }

    Sector read_sector(std::size_t id, std::size_t data) const {
        Sector sector{byte_at(id), byte_at(id, 1)};
        for (std::size_t i = 0; i < sector_size; ++i) {
            sector.data[i] = byte_at(data, i);
        }
        sector.sum = make_word(byte_at(data, sector_size + 1), byte_at(data, sector_size));
        return sector;
    }

    ByteView bytes_;
    std::size_t step_;
};

void append_marked_sync(Bytes& bytes, std::size_t sync_size, const Mark& mark) {
    bytes.insert(bytes.end(), sync_size, sync_byte);
    bytes.push_back(0);
    append_bytes(bytes, mark);
}

} // namespace

u16 checksum(ByteView data) {
    return static_cast<u16>(std::accumulate(data.begin(), data.end(), 0U));
}

std::vector<FoundSector> locate_sectors(const Track& track) {
    if (track.encoding != Encoding::fm) {
        return {};
    }
    // With no index hole the track may start inside a sector, so the first turn only finds our
    // feet.
    const std::size_t turn = track.cell_count();
    Bytes three_turns;
    for (int i = 0; i < 3; ++i) {
        append_bytes(three_turns, track.bytes);
    }
    return SectorScanner(three_turns, 1).scan(turn, 2 * turn);
}

std::vector<Sector> find_sectors(const Track& track) {
    const auto found = locate_sectors(track);
    return {found.begin(), found.end()};
}

std::vector<Sector> find_sectors(ByteView bytes) {
    const auto found = SectorScanner(bytes, cells_per_byte).scan(0, bytes.size() * cells_per_byte);
    return {found.begin(), found.end()};
}

Track build_track(std::span<const Sector> sectors, std::size_t size) {
    Bytes bytes;
    bytes.reserve(size);
    for (const Sector& sector : sectors) {
        append_marked_sync(bytes, id_sync_size, id_mark);
        bytes.insert(bytes.end(),
                     {sector.track, sector.number, low_byte(sector.track + sector.number)});
        append_marked_sync(bytes, data_sync_size, data_mark);
        append_bytes(bytes, sector.data);
        append_little_endian(bytes, sector.sum, 2);
    }
    bytes.resize(std::max(bytes.size(), size));
    return {Encoding::fm, std::move(bytes), {}};
}

} // namespace wirewrap::vz_track
