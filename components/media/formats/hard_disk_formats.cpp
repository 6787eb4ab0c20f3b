#include "components/core/byte_io.hpp"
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

} // namespace wirewrap
