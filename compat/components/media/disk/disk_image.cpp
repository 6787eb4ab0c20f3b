#include "components/media/disk/disk_image.hpp"

#include "components/core/error.hpp"
#include "components/media/formats/encoding.hpp"
#include "components/media/formats/media_file.hpp"

#include <algorithm>

namespace wirewrap {
namespace {

/// In the order of DiskFormat.
constexpr std::string_view disk_format_names[] = {"vz", "mgt", "sad", "edsk", "sbt", "wwd"};

const FileFormat& registered_as(DiskFormat format) {
    return FormatRegistry::standard().get(disk_format_names[static_cast<int>(format)]);
}

DiskFormat disk_format_of(const FileFormat& format) {
    const auto* found = std::ranges::find(disk_format_names, format.name);
    return found != std::end(disk_format_names) ? static_cast<DiskFormat>(found - disk_format_names)
                                                : DiskFormat::raw;
}

bool holds_disks(const FileFormat& format) {
    return format.holds == FileFormat::Holds::disk;
}

} // namespace

std::string_view disk_format_name(DiskFormat format) {
    return registered_as(format).title;
}

std::string_view disk_format_extension(DiskFormat format) {
    return registered_as(format).extensions.front();
}

std::optional<DiskFormat> detect_disk_format(ByteView contents, std::string_view name) {
    const Identity identity = FormatRegistry::standard().identify({contents, name}, holds_disks);
    return identity.format ? std::optional(disk_format_of(*identity.format)) : std::nullopt;
}

Disk decode_disk(ByteView contents, std::string_view name) {
    const MediaFile file = MediaFile::of(contents, name, FormatRegistry::standard(), holds_disks);
    if (!file.usable()) {
        throw Error("{}: not a VZ or SAM disk image", name);
    }
    return file.disk();
}

Bytes encode_disk(const Disk& disk, DiskFormat format) {
    return encode_disk_as(registered_as(format), disk);
}

ReencodedDisk reencode_disk(const Disk& disk, ByteView original, std::string_view name) {
    DiskImage image = update_disk_image(FormatRegistry::standard(), disk, original, name);
    return {std::move(image.contents), disk_format_of(*image.format), std::move(image.misfit)};
}

} // namespace wirewrap
