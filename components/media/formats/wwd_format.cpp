// Our own disk format holds either encoding, so it is registered once for each.

#include "components/media/disk/formats.hpp"
#include "components/media/file_system/vz_file_system.hpp"
#include "components/media/formats/file_format.hpp"

namespace wirewrap {
namespace {

FileFormat wwd_format(std::string name, Encoding encoding, FileKind kind) {
    return {.name = std::move(name),
            .title = "WWD",
            .holds = FileFormat::Holds::disk,
            .extensions = {".wwd"},
            .kinds = {std::move(kind)},
            .recognise =
                [encoding](const FileView& file) {
                    return is_raw_disk(file.bytes) && raw_disk_encoding(file.bytes) == encoding
                               ? Match::certain
                               : Match::none;
                },
            .decode =
                [](const FileView& file) {
                    Contents contents{decode_raw_disk(file.bytes)};
                    if (const Disk& disk = std::get<Disk>(contents.medium);
                        disk.encoding() == Encoding::fm)
                        contents.memory_needed = programs_on_vz_disk(disk);
                    return contents;
                },
            .encode_disk = [](const Disk& disk, ByteView) { return encode_raw_disk(disk); },
            .encoding = encoding,
            .file_system = open_file_system};
}

} // namespace

FileFormat mfm_wwd_format() {
    return wwd_format("wwd", Encoding::mfm, {"sam-disk", "a SAM disk"});
}

FileFormat fm_wwd_format() {
    return wwd_format("wwd-fm", Encoding::fm, {"vz-disk", "a VZ disk"});
}

} // namespace wirewrap
