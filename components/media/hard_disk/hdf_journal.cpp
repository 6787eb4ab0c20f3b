#include "components/media/hard_disk/hdf_journal.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <zlib.h>

namespace wirewrap::hdf {

namespace {

constexpr std::string_view journal_1_signature = "wirewrap journal 1\n";
constexpr std::string_view journal_2_signature = "wirewrap journal 2\n";
constexpr std::size_t largest_journal = 1280 * limits::megabyte;
constexpr int journal_number_size = 4;

/// Changes when the file is written or replaced. No copy can keep the ctime.
Bytes untouched_mark(const OpenFile& image) {
    const FileStatus status = image.status();
    Bytes mark;
    for (const u64 number : {status.inode, static_cast<u64>(status.touched.seconds),
                             static_cast<u64>(status.touched.nanoseconds)})
        append_little_endian(mark, static_cast<u32>(number), journal_number_size);
    return mark;
}

/// Calls `visit` with what `disk` holds in each sector of the blocks, and with what they hold.
template <typename Visit>
void for_each_sector(const HardDisk& disk, const HardDisk::Blocks& blocks, Visit visit) {
    for (const auto& [number, block] : blocks) {
        for (u32 index = 0; index < block->size() / sector_size; ++index) {
            Sector held{};
            disk.read(number * HardDisk::block_sectors + index, held);
            visit(held, ByteView(*block).subspan(index * sector_size, sector_size));
        }
    }
}

u32 sector_checksum(const Sector& sector) {
    return static_cast<u32>(crc32_z(0, sector.data(), sector.size()));
}

/// The image is the journal's own if it is untouched, or is part of the way from old to new.
bool apply_journal_2(ByteReader reader, const OpenFile& image, HardDisk& disk) {
    const Bytes mark = untouched_mark(image);
    const bool untouched = std::ranges::equal(reader.take(mark.size()), mark);
    if (reader.number(journal_number_size) != disk.header().sector_count())
        return false;
    ByteReader old_checksums(reader.take(reader.number(journal_number_size)));
    HardDisk changed = disk;
    apply_block_records(reader.take(reader.remaining()), changed);

    bool begun = false;
    bool foreign = false;
    for_each_sector(disk, changed.written(), [&](const Sector& held, ByteView wanted) {
        if (sector_checksum(held) != old_checksums.number(journal_number_size))
            (std::ranges::equal(held, wanted) ? begun : foreign) = true;
    });
    if (foreign || !(begun || untouched))
        return false;
    disk = std::move(changed);
    return true;
}

/// This format says nothing of its image, but an image is written straight after its journal.
bool is_much_newer(const OpenFile& image, const std::filesystem::path& journal) {
    constexpr int longest_commit_seconds = 60;
    return image.status().written.seconds >
           file_status_of(journal).written.seconds + longest_commit_seconds;
}

} // namespace

std::filesystem::path journal_of(std::filesystem::path image) {
    return image += ".journal";
}

Bytes encode_journal(const OpenFile& image, const HardDisk& before,
                     const HardDisk::Blocks& blocks) {
    Bytes old_checksums;
    for_each_sector(before, blocks, [&](const Sector& held, ByteView /*wanted*/) {
        append_little_endian(old_checksums, sector_checksum(held), journal_number_size);
    });
    Bytes journal = to_bytes(as_bytes(journal_2_signature));
    append_bytes(journal, untouched_mark(image));
    append_little_endian(journal, before.header().sector_count(), journal_number_size);
    append_little_endian(journal, old_checksums.size(), journal_number_size);
    append_bytes(journal, old_checksums);
    for (const auto& [number, block] : blocks)
        append_block_record(journal, number, *block);
    return journal;
}

bool apply_journal(const std::filesystem::path& journal, const OpenFile& image, HardDisk& disk) {
    const Bytes contents = read_file(journal, largest_journal);
    const ByteView body =
        ByteView(contents).subspan(std::min(journal_2_signature.size(), contents.size()));
    return naming_file(printable_text(journal.native()), [&] {
        if (has_signature(contents, journal_2_signature))
            return apply_journal_2(ByteReader(body), image, disk);
        if (!has_signature(contents, journal_1_signature))
            throw Error(
                "it is not a journal that this wirewrap can read; move it away from the image");
        if (is_much_newer(image, journal))
            return false;
        apply_block_records(body, disk);
        return true;
    });
}

} // namespace wirewrap::hdf
