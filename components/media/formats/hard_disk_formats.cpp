#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/formats/file_format.hpp"

namespace wirewrap {
namespace {

/// A large file is read a sector at a time by whoever mounts it, so only its header is decoded.
Contents decode_hard_disk(const FileView& file, const hdf::Header& header) {
    Contents contents;
    if (!file.partial())
        contents.medium = HardDisk::decode(file.bytes, header);
    const auto [cylinders, heads, sectors] = header.geometry();
    contents.details.emplace_back(
        "layout", fmt::format("{} sectors; {} cylinders, {} heads, {} sectors a track",
                              header.sector_count(), cylinders, heads, sectors));
    if (header.recorded_sector_count() > header.sector_count())
        contents.warnings.push_back(
            fmt::format("it is cut short: its header tells of {} sectors, and it holds {}",
                        header.recorded_sector_count(), header.sector_count()));
    return contents;
}

Recognition recognise_raw_card(const FileView& file) {
    constexpr u64 larger_than_a_floppy = 2 * limits::megabyte;
    constexpr std::size_t partition_mark_at = 510;
    const std::string extension = file.extension();
    const bool named = extension == ".img" || extension == ".raw" || extension == ".cf";
    const bool large = file.size >= larger_than_a_floppy;
    if (file.size % hdf::sector_size != 0)
        return {named ? Match::by_name : Match::none,
                "it is no image of a card: it is not whole sectors of 512 bytes"};
    if (named)
        return large ? Match::likely : Match::by_name;
    return large && has_signature(file.bytes, "\x55\xAA", partition_mark_at) ? Match::weak
                                                                             : Match::none;
}

} // namespace

FileFormat hdf_format() {
    return {.name = "hdf",
            .title = "HDF",
            .holds = FileFormat::Holds::hard_disk,
            .extensions = {".hdf"},
            .kinds = {{"hard-disk", "a hard disk"}},
            .recognise = starts_with_signature(std::string(hdf::signature)),
            .decode =
                [](const FileView& file) {
                    return decode_hard_disk(file, hdf::Header(file.bytes, file.size));
                },
            .streamed = true};
}

/// What `dd` makes of a CompactFlash or SD card.
FileFormat raw_card_format() {
    return {.name = "card",
            .title = "raw card image",
            .holds = FileFormat::Holds::hard_disk,
            .extensions = {".img", ".raw", ".cf"},
            .kinds = {{"hard-disk", "a hard disk"}},
            .recognise = recognise_raw_card,
            .decode =
                [](const FileView& file) {
                    return decode_hard_disk(file, hdf::Header::raw(file.size));
                },
            .streamed = true,
            .incidental = true};
}

} // namespace wirewrap
