#include "components/media/file_system/sam_file_system.hpp"

#include "components/core/byte_io.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/file_system/sam_entry.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {
namespace {
namespace samdos {

constexpr int tracks_per_side = 80;
constexpr int directory_tracks = 4;
constexpr int entries_per_sector = 2;
constexpr std::size_t sector_size = 512;
/// The last two bytes of a sector lead to the next.
constexpr std::size_t payload = sector_size - 2;
constexpr u8 second_side = 0x80;

/// A track number, with second_side added, and a sector number.
using Link = std::array<u8, 2>;

/// Where things are on a disk. Most have ten sectors to a track; those made on a PC have nine.
class Layout {
public:
    explicit Layout(const Disk& disk) {
        const auto sectors = mfm::find_sectors(disk.track(0));
        const auto is_tenth = [](const mfm::Sector& sector) { return sector.id.number == 10; };
        sectors_per_track_ =
            sectors.size() == 9 && std::ranges::none_of(sectors, is_tenth) ? 9 : 10;
    }

    int sectors_in(int tracks) const { return tracks * sectors_per_track_; }

    Link link_to_mapped(int index_in_map) const {
        return link_to(sectors_in(directory_tracks) + index_in_map);
    }

    /// An enlarged directory steps over the boot sector, which is the first in the map.
    Link link_to_slot(int slot) const {
        const int index = slot / entries_per_sector;
        return link_to(index < sectors_in(directory_tracks) ? index : index + 1);
    }

private:
    Link link_to(int index_on_disk) const {
        const int track = index_on_disk / sectors_per_track_;
        return {low_byte(track < tracks_per_side ? track : track - tracks_per_side + second_side),
                low_byte(index_on_disk % sectors_per_track_ + 1)};
    }

    int sectors_per_track_;
};

/// Finds sectors, searching a track once for as long as they stay on it.
class SectorFinder {
public:
    explicit SectorFinder(const Disk& disk) : disk_(disk) {}

    mfm::FoundSector find(Link link) {
        const int cylinder = link[0] % second_side;
        const int side = link[0] / second_side;
        if (std::exchange(track_, link[0]) != link[0]) {
            sectors_ = mfm::find_sectors(disk_.track(cylinder, side));
        }
        for (const mfm::FoundSector& sector : sectors_) {
            if (sector.id.cylinder == cylinder && sector.id.number == link[1] &&
                !sector.bad_id_crc && !sector.bad_data_crc && sector.data.size() == sector_size) {
                return sector;
            }
        }
        throw Error("side {}, track {}, sector {}{} is missing or damaged", side, cylinder, link[1],
                    link[0] < directory_tracks ? ", in the directory," : "");
    }

private:
    const Disk& disk_;
    int track_ = -1;
    std::vector<mfm::FoundSector> sectors_;
};

/// Overwrites part of a sector.
void patch_sector(Disk& disk, Link link, std::size_t offset, ByteView bytes) {
    mfm::FoundSector sector = SectorFinder(disk).find(link);
    std::ranges::copy(bytes, &sector.data[offset]);
    mfm::rewrite_sector(disk.writable_track(link[0] % second_side, link[0] / second_side), sector,
                        sector.data);
}

std::size_t slot_offset(int slot) {
    return slot % entries_per_sector * SamEntry::size;
}

SamEntry read_entry(const Disk& disk, int slot) {
    return SamEntry(ByteView(SectorFinder(disk).find(Layout(disk).link_to_slot(slot)).data)
                        .subspan(slot_offset(slot)));
}

void write_entry(Disk& disk, int slot, const SamEntry& entry) {
    patch_sector(disk, Layout(disk).link_to_slot(slot), slot_offset(slot), entry.bytes());
}

std::vector<SamEntry> read_directory(const Disk& disk) {
    const int extra = read_entry(disk, 0).extra_directory_tracks();
    const Layout layout(disk);
    const int sectors = layout.sectors_in(directory_tracks + extra) - (extra > 0 ? 1 : 0);
    SectorFinder finder(disk);
    std::vector<SamEntry> entries;
    for (int slot = 0; slot < sectors * entries_per_sector; slot += entries_per_sector) {
        const Bytes sector = finder.find(layout.link_to_slot(slot)).data;
        entries.emplace_back(sector);
        entries.emplace_back(ByteView(sector).subspan(SamEntry::size));
    }
    return entries;
}

/// There is no map for the disk: a sector is free if no file's own map has it.
std::vector<int> free_sectors(const Layout& layout, const std::vector<SamEntry>& directory) {
    const int directory_end = layout.sectors_in(directory[0].extra_directory_tracks());
    std::array<u8, SamEntry::mapped_sectors / 8> used{};
    for (const SamEntry& entry : directory) {
        if (entry.in_use()) {
            std::ranges::transform(used, entry.sector_map(), used.begin(), std::bit_or<u8>{});
        }
    }
    std::vector<int> found;
    for (int index = 0; index < layout.sectors_in(2 * tracks_per_side - directory_tracks);
         ++index) {
        if ((index == 0 || index >= directory_end) && !bit(used[index / 8], index % 8)) {
            found.push_back(index);
        }
    }
    return found;
}

Bytes read_chain(const Disk& disk, ByteView first_link, std::size_t size) {
    Bytes contents;
    std::vector<Link> seen;
    SectorFinder finder(disk);
    for (Link link{first_link[0], first_link[1]}; contents.size() < size;) {
        if (link == Link{0, 0} || std::ranges::find(seen, link) != seen.end()) {
            throw Error("its sectors end after {} of its {} bytes", contents.size(), size);
        }
        seen.push_back(link);
        const Bytes sector = finder.find(link).data;
        append_bytes(contents, ByteView(sector).first(payload));
        link = {sector[payload], sector[payload + 1]};
    }
    contents.resize(size);
    return contents;
}

void write_chain(Disk& disk, std::span<const int> chain, ByteView contents) {
    const Layout layout(disk);
    ByteReader reader(contents);
    for (std::size_t i = 0; i < chain.size(); ++i) {
        Bytes sector = to_bytes(reader.take_up_to(payload));
        sector.resize(payload);
        append_bytes(sector,
                     i + 1 < chain.size() ? layout.link_to_mapped(chain[i + 1]) : Link{0, 0});
        patch_sector(disk, layout.link_to_mapped(chain[i]), 0, sector);
    }
}

} // namespace samdos
} // namespace

std::vector<DirectoryEntry> SamFileSystem::list() const {
    const auto directory = samdos::read_directory(disk_);
    std::vector<DirectoryEntry> entries;
    for (int slot = 0; slot < std::ssize(directory); ++slot) {
        if (directory[slot].in_use()) {
            entries.push_back(directory[slot].describe(slot));
        }
    }
    return entries;
}

std::size_t SamFileSystem::free_bytes() const {
    return samdos::free_sectors(samdos::Layout(disk_), samdos::read_directory(disk_)).size() *
           samdos::payload;
}

Bytes SamFileSystem::extract(const DirectoryEntry& entry) const {
    return naming_file(entry.name, [&] {
        const SamEntry stored = samdos::read_entry(disk_, entry.slot);
        const std::size_t size = stored.describe(entry.slot).size;
        const Bytes all =
            samdos::read_chain(disk_, stored.first_link(), stored.header_size() + size);
        return to_bytes(ByteView(all).last(size));
    });
}

void SamFileSystem::add(const NewFile& file) {
    using namespace samdos;
    SamEntry entry(file, directory_name(file.name));
    const auto directory = read_directory(disk_);
    const auto vacant = std::ranges::find(directory, false, &SamEntry::in_use);
    if (vacant == directory.end()) {
        throw Error("its directory is full, at {} files; remove one", directory.size());
    }
    if (vacant == directory.begin()) {
        entry.keep_disk_details(*vacant);
    }

    Bytes contents = entry.header();
    append_bytes(contents, file.contents);
    const Layout layout(disk_);
    std::vector<int> chain = free_sectors(layout, directory);
    const std::size_t needed = (contents.size() + payload - 1) / payload;
    if (needed > chain.size()) {
        throw Error("it is too full for '{}', which needs {} sectors; {} are free", file.name,
                    needed, chain.size());
    }
    chain.resize(needed);
    entry.set_sectors(chain, layout.link_to_mapped(chain[0]));

    Disk changed = disk_;
    write_chain(changed, chain, contents);
    write_entry(changed, static_cast<int>(vacant - directory.begin()), entry);
    disk_ = std::move(changed);
}

void SamFileSystem::remove(const DirectoryEntry& entry) {
    SamEntry stored = samdos::read_entry(disk_, entry.slot);
    stored.erase();
    samdos::write_entry(disk_, entry.slot, stored);
}

bool is_sam_boot_file(ByteView contents) {
    // The ROM looks 256 bytes into the sector, of which the file's header takes nine, and ignores
    // case and bit 7.
    constexpr std::size_t signature_at = 247;
    constexpr std::string_view signature = "BOOT";
    constexpr std::size_t largest = 512 * 1024;
    return contents.size() >= signature_at + signature.size() && contents.size() <= largest &&
           std::ranges::equal(contents.subspan(signature_at, signature.size()), signature,
                              [](u8 found, u8 wanted) { return (found & 0x5F) == wanted; });
}

} // namespace wirewrap
