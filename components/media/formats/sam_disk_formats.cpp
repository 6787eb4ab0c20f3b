// The images of double-density disks that SAM software is kept in.

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/file_system/sam_file_system.hpp"
#include "components/media/formats/file_format.hpp"

namespace wirewrap {
namespace {

FileFormat sam_disk_format(std::string name, std::string title, std::vector<std::string> extensions,
                           Disk (*decode)(ByteView)) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .holds = FileFormat::Holds::disk,
        .extensions = std::move(extensions),
        .kinds = {{"sam-disk", "a SAM disk"}},
        .decode =
            [decode](const FileView& file) {
                if (file.size > limits::disk_size)
                    throw Error("too large; the limit for a floppy disk is {} MB",
                                limits::disk_size / limits::megabyte);
                return Contents{decode(file.bytes)};
            },
        .encoding = Encoding::mfm,
        .blank_disk = blank_sam_disk,
        .file_system = [](Disk disk) { return std::make_unique<SamFileSystem>(std::move(disk)); }};
}

Recognition recognise_mgt(const FileView& file) {
    if (is_mgt(file.bytes))
        return Match::likely;
    const std::string extension = file.extension();
    if (extension != ".dsk" && extension != ".dvz" && extension != ".mgt")
        return {};
    return {Match::by_name,
            fmt::format("it is no disk image: it has no VZ sectors, no SAD or EDSK header, and {} "
                        "bytes where an MGT image has 819200 or 737280",
                        file.size)};
}

} // namespace

FileFormat mgt_format() {
    FileFormat format = sam_disk_format("mgt", "MGT", {".mgt", ".dsk"}, decode_mgt);
    format.recognise = recognise_mgt;
    format.encode_disk = [](const Disk& disk, ByteView) { return encode_mgt(disk); };
    return format;
}

FileFormat sad_format() {
    FileFormat format = sam_disk_format("sad", "SAD", {".sad"}, decode_sad);
    format.recognise = [](const FileView& file) {
        return is_sad(file.bytes) ? Match::certain : Match::none;
    };
    format.encode_disk = [](const Disk& disk, ByteView) { return encode_sad(disk); };
    return format;
}

FileFormat edsk_format() {
    FileFormat format = sam_disk_format("edsk", "EDSK", {".dsk", ".edsk"}, decode_edsk);
    format.recognise = [](const FileView& file) {
        return is_edsk(file.bytes) ? Match::certain : Match::none;
    };
    format.encode_disk = encode_edsk;
    return format;
}

/// A bare code file, shown as a disk that holds it.
FileFormat sbt_format() {
    FileFormat format = sam_disk_format("sbt", "SBT", {".sbt"}, decode_sbt);
    // Four letters 247 bytes in are all that marks one, and other files may have them too.
    format.recognise = [](const FileView& file) {
        return is_sam_boot_file(file.bytes) || file.extension() == ".sbt" ? Match::weak
                                                                          : Match::none;
    };
    return format;
}

Disk decode_sbt(ByteView contents) {
    constexpr u32 start = 0x8000;
    SamFileSystem files(blank_sam_disk());
    files.add({"autoExec", to_bytes(contents), "code", start, start});
    return files.disk();
}

} // namespace wirewrap
