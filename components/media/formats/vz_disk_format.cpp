#include "components/core/error.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/vz_file_system.hpp"
#include "components/media/formats/file_format.hpp"

namespace wirewrap {
namespace {

void note_missing_vz_sectors(Contents& contents, const Disk& disk) {
    constexpr std::size_t all = std::size_t{vz_track::tracks} * vz_track::sectors_per_track;
    std::size_t found = 0;
    for (int track = 0; track < vz_track::tracks; ++track)
        found += vz_track::find_sectors(disk.track(track)).size();
    if (found < all)
        contents.warnings.push_back(fmt::format(
            "{} of its {} sectors are missing, so it is cut short or damaged", all - found, all));
}

} // namespace

FileFormat vz_disk_format() {
    return {
        .name = "vz",
        .title = "VZ",
        .holds = FileFormat::Holds::disk,
        .extensions = {".dsk", ".dvz"},
        .kinds = {{"vz-disk", "a VZ disk"}},
        .recognise =
            [](const FileView& file) {
                return is_vz_image(file.bytes) ? Match::likely : Match::none;
            },
        .decode =
            [](const FileView& file) {
                Contents contents{decode_vz_image(file.bytes)};
                const Disk& disk = std::get<Disk>(contents.medium);
                contents.memory_needed = programs_on_vz_disk(disk);
                note_missing_vz_sectors(contents, disk);
                return contents;
            },
        .encode_disk = [](const Disk& disk, ByteView) { return encode_vz_image(disk); },
        .encoding = Encoding::fm,
        .blank_disk = blank_vz_disk,
        .file_system = [](Disk disk) { return std::make_unique<VzFileSystem>(std::move(disk)); }};
}

} // namespace wirewrap
