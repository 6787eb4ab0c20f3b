#include "components/media/file_system/vz_file_system.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/program/vz_program.hpp"

#include <algorithm>
#include <bitset>

namespace wirewrap {
namespace {
namespace vz_dos {

using vz_track::sectors_per_track;
using SectorData = std::array<u8, vz_track::sector_size>;

/// Sectors are counted from the start of the disk, sixteen to a track. Track 0 is the directory.
constexpr int map_sector = 15;
constexpr int first_file_sector = sectors_per_track;
constexpr int sector_count = vz_track::tracks * sectors_per_track;
/// The last two bytes of a sector lead to the next.
constexpr std::size_t payload = vz_track::sector_size - 2;

constexpr std::size_t entry_size = 16;
constexpr int entries_per_sector = vz_track::sector_size / entry_size;
constexpr int slots = map_sector * entries_per_sector;
constexpr std::size_t name_at = 2;
constexpr std::size_t first_sector_at = 10;
constexpr std::size_t start_at = 12;
constexpr std::size_t end_at = 14;

constexpr u8 end_of_directory = 0x00;
constexpr u8 erased = 0x01;
constexpr u8 basic = 'T';
constexpr u8 code = 'B';
constexpr u8 data = 'D';

/// A disk's sectors, with each track searched once.
class Sectors {
public:
    explicit Sectors(const Disk& disk) : disk_(disk) {}

    const SectorData& read(int index) { return find(index).data; }

    void write(int index, const SectorData& contents) {
        vz_track::Sector& sector = find(index);
        sector.data = contents;
        sector.sum = vz_track::checksum(contents);
        written_.set(index / sectors_per_track);
    }

    void commit(Disk& disk) const {
        for (int track = 0; track < vz_track::tracks; ++track) {
            if (written_[track]) {
                disk.writable_track(track) = vz_track::build_track(*tracks_[track]);
            }
        }
    }

private:
    vz_track::Sector& find(int index) {
        const int track = index / sectors_per_track;
        const int number = index % sectors_per_track;
        if (!tracks_[track]) {
            tracks_[track] = vz_track::find_sectors(disk_.track(track));
        }
        for (vz_track::Sector& sector : *tracks_[track]) {
            if (sector.track == track && sector.number == number &&
                sector.sum == vz_track::checksum(sector.data)) {
                return sector;
            }
        }
        throw Error("track {}, sector {}{} is missing or damaged", track, number,
                    track == 0 ? ", in the directory," : "");
    }

    const Disk& disk_;
    std::array<std::optional<std::vector<vz_track::Sector>>, vz_track::tracks> tracks_;
    std::bitset<vz_track::tracks> written_;
};

ByteView read_entry(Sectors& sectors, int slot) {
    return ByteView(sectors.read(slot / entries_per_sector))
        .subspan(slot % entries_per_sector * entry_size, entry_size);
}

/// Overwrites as much of an entry as `bytes` covers.
void write_entry(Sectors& sectors, int slot, ByteView bytes) {
    SectorData sector = sectors.read(slot / entries_per_sector);
    std::ranges::copy(bytes, &sector[slot % entries_per_sector * entry_size]);
    sectors.write(slot / entries_per_sector, sector);
}

int free_slot(Sectors& sectors) {
    for (int slot = 0; slot < slots; ++slot) {
        if (read_entry(sectors, slot)[0] <= erased) {
            return slot;
        }
    }
    throw Error("its directory is full, at {} files; remove one", slots);
}

std::vector<int> free_sectors(Sectors& sectors) {
    const SectorData& map = sectors.read(map_sector);
    std::vector<int> found;
    for (int i = 0; i < sector_count - first_file_sector; ++i) {
        if (!bit(map[i / 8], i % 8)) {
            found.push_back(first_file_sector + i);
        }
    }
    return found;
}

void mark_in_map(Sectors& sectors, std::span<const int> chain, bool used) {
    SectorData map = sectors.read(map_sector);
    for (const int sector : chain) {
        const int i = sector - first_file_sector;
        map[i / 8] = (map[i / 8] & ~(1 << i % 8)) | (used ? 1 << i % 8 : 0);
    }
    sectors.write(map_sector, map);
}

/// A file's sectors, up to its last or to a link that leads nowhere or backwards.
std::vector<int> follow_chain(Sectors& sectors, ByteView entry) {
    std::vector<int> chain;
    std::bitset<sector_count> seen;
    for (ByteView link = entry.subspan(first_sector_at);;) {
        const int next = link[0] * sectors_per_track + link[1];
        if (link[0] == 0 || link[1] >= sectors_per_track || next >= sector_count || seen[next]) {
            return chain;
        }
        seen.set(next);
        chain.push_back(next);
        link = ByteView(sectors.read(next)).subspan(payload);
    }
}

u16 stated_size(ByteView entry) {
    return word_at(entry, end_at) - word_at(entry, start_at);
}

Bytes read_contents(Sectors& sectors, ByteView entry) {
    Bytes contents;
    for (const int sector : follow_chain(sectors, entry)) {
        append_bytes(contents, ByteView(sectors.read(sector)).first(payload));
    }
    if (entry[0] == data) {
        // A data file has no length: its text ends where the zeros begin.
        while (!contents.empty() && contents.back() == 0) {
            contents.pop_back();
        }
        return contents;
    }
    if (contents.size() < stated_size(entry)) {
        throw Error("its sectors end after {} of its {} bytes", contents.size(),
                    stated_size(entry));
    }
    contents.resize(stated_size(entry));
    return contents;
}

DirectoryEntry describe(Sectors& sectors, int slot, ByteView entry) {
    const u8 type = entry[0];
    DirectoryEntry described{slot,
                             printable_name(entry.subspan(name_at, first_sector_at - name_at))};
    if (type == data) {
        described.type = "data";
        try {
            described.size = read_contents(sectors, entry).size();
        } catch (const Error&) {
            // A damaged file is still listed; extracting it says what is wrong.
            described.size = 0;
        }
        return described;
    }
    described.type = type == basic  ? "basic"
                     : type == code ? "code"
                                    : printable_name(entry.first(1));
    described.size = stated_size(entry);
    described.load_address = word_at(entry, start_at);
    return described;
}

u8 type_letter(const NewFile& file) {
    if (file.type.empty()) {
        return file.load_address ? code : data;
    }
    if (file.type == "basic" || file.type == "code" || file.type == "data") {
        return file.type == "basic" ? basic : file.type == "code" ? code : data;
    }
    if (file.type.size() != 1 || file.type[0] <= ' ' || file.type[0] > '~') {
        throw Error("VZ DOS has no file type '{}'; use basic, code, data or one letter",
                    printable_text(file.type));
    }
    return upper_case(file.type)[0];
}

/// The start and end addresses for a new entry.
std::pair<u32, u32> address_range(const NewFile& file, u8 type) {
    if (type == data) {
        return {0, 0};
    }
    if (!file.load_address && type != basic) {
        throw Error("'{}' needs a load address", file.name);
    }
    const u32 start = file.load_address.value_or(VzProgram::basic_start);
    if (start > 0xFFFF || file.contents.size() > std::min<u32>(0x10000 - start, 0xFFFF)) {
        throw Error("'{}' would run past address FFFF", file.name);
    }
    if (file.execute && file.execute != start) {
        throw Error("VZ DOS starts a file at its load address, and cannot store another");
    }
    return {start, start + file.contents.size()};
}

void write_chain(Sectors& sectors, std::span<const int> chain, ByteView contents) {
    ByteReader reader(contents);
    for (std::size_t i = 0; i < chain.size(); ++i) {
        SectorData sector{};
        std::ranges::copy(reader.take_up_to(payload), sector.begin());
        const int next = i + 1 < chain.size() ? chain[i + 1] : 0;
        sector[payload] = next / sectors_per_track;
        sector[payload + 1] = next % sectors_per_track;
        sectors.write(chain[i], sector);
    }
}

} // namespace vz_dos
} // namespace

std::vector<DirectoryEntry> VzFileSystem::list() const {
    vz_dos::Sectors sectors(disk_);
    std::vector<DirectoryEntry> entries;
    for (int slot = 0; slot < vz_dos::slots; ++slot) {
        const ByteView entry = vz_dos::read_entry(sectors, slot);
        if (entry[0] == vz_dos::end_of_directory) {
            break;
        }
        if (entry[0] != vz_dos::erased) {
            entries.push_back(vz_dos::describe(sectors, slot, entry));
        }
    }
    return entries;
}

std::size_t VzFileSystem::free_bytes() const {
    vz_dos::Sectors sectors(disk_);
    return vz_dos::free_sectors(sectors).size() * vz_dos::payload;
}

Bytes VzFileSystem::extract(const DirectoryEntry& entry) const {
    vz_dos::Sectors sectors(disk_);
    return naming_file(entry.name, [&] {
        return vz_dos::read_contents(sectors, vz_dos::read_entry(sectors, entry.slot));
    });
}

void VzFileSystem::add(const NewFile& file) {
    using namespace vz_dos;
    const std::string padded_name = directory_name(upper_case(file.name));
    const u8 type = type_letter(file);
    const auto [start, end] = address_range(file, type);

    Sectors sectors(disk_);
    const int slot = free_slot(sectors);
    std::vector<int> chain = free_sectors(sectors);
    // The DOS finds the end of a data file by a zero after it.
    const std::size_t size = file.contents.size() + (type == data ? 1 : 0);
    const std::size_t needed = std::max<std::size_t>((size + payload - 1) / payload, 1);
    if (needed > chain.size()) {
        throw Error("it is too full for '{}', which needs {} sectors; {} are free", file.name,
                    needed, chain.size());
    }
    chain.resize(needed);
    write_chain(sectors, chain, file.contents);
    mark_in_map(sectors, chain, true);

    Bytes entry{type, ':'};
    append_bytes(entry, as_bytes(padded_name));
    entry.push_back(chain[0] / sectors_per_track);
    entry.push_back(chain[0] % sectors_per_track);
    append_little_endian(entry, start, 2);
    append_little_endian(entry, end, 2);
    write_entry(sectors, slot, entry);
    sectors.commit(disk_);
}

void VzFileSystem::remove(const DirectoryEntry& entry) {
    using namespace vz_dos;
    Sectors sectors(disk_);
    mark_in_map(sectors, follow_chain(sectors, read_entry(sectors, entry.slot)), false);
    write_entry(sectors, entry.slot, std::array{erased});
    sectors.commit(disk_);
}

std::vector<std::pair<u32, u32>> programs_on_vz_disk(const Disk& disk) {
    std::vector<std::pair<u32, u32>> ranges;
    try {
        for (const DirectoryEntry& entry : VzFileSystem(disk).list())
            if (const u32 start = entry.load_address.value_or(0);
                start >= VzProgram::basic_start && start + entry.size <= 0x10000)
                ranges.emplace_back(start, start + entry.size);
    } catch (const Error&) {
        return {}; // the DOS will say what is wrong with it
    }
    return ranges;
}

} // namespace wirewrap
