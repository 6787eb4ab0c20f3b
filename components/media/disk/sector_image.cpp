// MGT and SAD: the sectors' data and nothing else, so every track must be alike and faultless.

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/disk/mfm_track.hpp"

#include <algorithm>
#include <bit>

namespace wirewrap {
namespace {

struct SectorLayout {
    int sides = 2;
    int cylinders = 80;
    int sectors = 10;
    u8 size_code = 2;
    bool sides_alternate = true;

    std::size_t sector_size() const { return std::size_t{128} << size_code; }
    std::size_t size() const { return sector_size() * sectors * cylinders * sides; }

    std::size_t offset(int cylinder, int side, int number) const {
        const int track = sides_alternate ? cylinder * sides + side : side * cylinders + cylinder;
        return (track * sectors + number - 1) * sector_size();
    }
};

constexpr SectorLayout mgt_ten_sectors{};
constexpr SectorLayout mgt_nine_sectors{.sectors = 9};

constexpr std::string_view sad_signature = "Aley's disk backup";
constexpr std::size_t sad_size_unit = 64;

Disk disk_from_sectors(ByteView data, const SectorLayout& layout) {
    Disk disk;
    std::vector<mfm::Sector> sectors(layout.sectors);
    for (u8 cylinder = 0; cylinder < layout.cylinders; ++cylinder) {
        for (u8 side = 0; side < layout.sides; ++side) {
            for (int number = 1; number <= layout.sectors; ++number) {
                const std::size_t offset = layout.offset(cylinder, side, number);
                sectors[number - 1] = {{cylinder, side, low_byte(number), layout.size_code},
                                       to_bytes(data.subspan(offset, layout.sector_size()))};
            }
            disk.writable_track(cylinder, side) = mfm::build_track(sectors);
        }
    }
    return disk;
}

/// The controller ignores an ID's side, and software cannot rely on the order, so neither is kept.
std::string_view irregularity(const mfm::Sector& sector, int cylinder, const SectorLayout& layout) {
    if (sector.bad_id_crc || sector.bad_data_crc) {
        return "has a CRC error";
    }
    if (sector.data.empty()) {
        return "has no data";
    }
    if (sector.deleted) {
        return "is marked as deleted";
    }
    if (sector.id.size_code != layout.size_code) {
        return "has a different size";
    }
    if (sector.id.cylinder != cylinder) {
        return "is marked with another track's number";
    }
    return sector.id.number < 1 || sector.id.number > layout.sectors ? "is out of range" : "";
}

void store_track(std::span<u8> data, const SectorLayout& layout, const Disk& disk, int cylinder,
                 int side) {
    const auto sectors = mfm::find_sectors(disk.track(cylinder, side));
    const int expected = cylinder < layout.cylinders && side < layout.sides ? layout.sectors : 0;
    if (std::ssize(sectors) != expected) {
        throw Error("track {} of side {} has {} sectors, not {}", cylinder, side, sectors.size(),
                    expected);
    }
    std::vector<bool> seen(layout.sectors + 1);
    for (const mfm::Sector& sector : sectors) {
        const u8 number = sector.id.number;
        const std::string_view fault = irregularity(sector, cylinder, layout);
        if (!fault.empty() || seen[number]) {
            throw Error("sector {} on track {} of side {} {}", number, cylinder, side,
                        fault.empty() ? "appears twice" : fault);
        }
        seen[number] = true;
        std::ranges::copy(sector.data, &data[layout.offset(cylinder, side, number)]);
    }
}

void append_sectors(Bytes& file, const Disk& disk, const SectorLayout& layout) {
    if (layout.size() > limits::disk_size) {
        throw Error("it is too large");
    }
    file.resize(file.size() + layout.size());
    for (int cylinder = 0; cylinder < std::max(layout.cylinders, disk.cylinders()); ++cylinder) {
        for (int side = 0; side < Disk::max_sides; ++side) {
            store_track(std::span(file).last(layout.size()), layout, disk, cylinder, side);
        }
    }
}

std::vector<mfm::FoundSector> first_track_sectors(const Disk& disk) {
    auto sectors = mfm::find_sectors(disk.track(0));
    if (sectors.empty()) {
        throw Error("track 0 has no double-density sectors");
    }
    return sectors;
}

} // namespace

bool is_mgt(ByteView contents) {
    return contents.size() == mgt_ten_sectors.size() || contents.size() == mgt_nine_sectors.size();
}

Disk decode_mgt(ByteView contents) {
    if (!is_mgt(contents)) {
        throw Error("an MGT image has {} or {} bytes", mgt_ten_sectors.size(),
                    mgt_nine_sectors.size());
    }
    const bool ten = contents.size() == mgt_ten_sectors.size();
    return disk_from_sectors(contents, ten ? mgt_ten_sectors : mgt_nine_sectors);
}

Bytes encode_mgt(const Disk& disk) {
    const bool nine = std::ssize(first_track_sectors(disk)) == mgt_nine_sectors.sectors;
    Bytes file;
    append_sectors(file, disk, nine ? mgt_nine_sectors : mgt_ten_sectors);
    return file;
}

bool is_sad(ByteView contents) {
    return has_signature(contents, sad_signature);
}

Disk decode_sad(ByteView contents) {
    ByteReader reader(contents);
    reader.take(sad_signature.size());
    SectorLayout layout{.sides_alternate = false};
    layout.sides = reader.byte();
    layout.cylinders = reader.byte();
    layout.sectors = reader.byte();
    const unsigned size = reader.byte() * sad_size_unit;
    if (layout.sides < 1 || layout.sides > Disk::max_sides || layout.cylinders < 1 ||
        layout.cylinders > limits::disk_tracks || layout.sectors < 1 ||
        !std::has_single_bit(size) || size < 128 || size > 1024) {
        throw Error("its SAD header is damaged: no disk has {} sides of {} tracks of {} sectors of "
                    "{} bytes",
                    layout.sides, layout.cylinders, layout.sectors, size);
    }
    layout.size_code = std::countr_zero(size / 128);
    return disk_from_sectors(reader.take(layout.size()), layout);
}

Bytes encode_sad(const Disk& disk) {
    const auto first = first_track_sectors(disk);
    SectorLayout layout{.sides = mfm::find_sectors(disk.track(0, 1)).empty() ? 1 : 2,
                        .cylinders = disk.cylinders(),
                        .sectors = static_cast<int>(first.size()),
                        .size_code = low_byte(first[0].id.size_code & 3),
                        .sides_alternate = false};
    while (mfm::find_sectors(disk.track(layout.cylinders - 1)).empty()) {
        --layout.cylinders;
    }
    Bytes file = to_bytes(as_bytes(sad_signature));
    file.insert(file.end(),
                {low_byte(layout.sides), low_byte(layout.cylinders), low_byte(layout.sectors),
                 low_byte(layout.sector_size() / sad_size_unit)});
    append_sectors(file, disk, layout);
    return file;
}

Disk blank_sam_disk() {
    return decode_mgt(Bytes(mgt_ten_sectors.size()));
}

} // namespace wirewrap
