#pragma once

#include "components/media/disk/formats.hpp"

#include <optional>
#include <string>

/// Release 1.0's view of the disk formats. New code asks a FormatRegistry.
namespace wirewrap {

enum class DiskFormat : u8 {
    vz,  ///< .dsk or .dvz
    mgt, ///< 10 or 9 sectors a track
    sad,
    edsk, ///< Also reads the older "MV - CPC" layout
    sbt,  ///< A bare SAM code file, shown as a disk; it cannot be written
    raw,  ///< .wwd, our own: every bit of any Disk
};

/// "VZ", "MGT" and so on.
std::string_view disk_format_name(DiskFormat format);
/// The usual one, with its dot.
std::string_view disk_format_extension(DiskFormat format);

/// By content. Only an SBT file that cannot boot unaided, having no signature, needs its `name`.
std::optional<DiskFormat> detect_disk_format(ByteView contents, std::string_view name = {});

/// Reads an image in any format, gzipped or not. Throws, naming the file, if it is not one.
Disk decode_disk(ByteView contents, std::string_view name);

/// Throws, naming what would be lost, if the format cannot hold the disk.
Bytes encode_disk(const Disk& disk, DiskFormat format);

struct ReencodedDisk {
    Bytes contents;
    DiskFormat format;
    /// Empty if `contents` may replace the original. Otherwise, why the original's format cannot
    /// hold the disk; `contents` is then EDSK or raw, for a new file.
    std::string misfit;
};

/// A changed disk in the format of the file that it came from, gzipped if that was. Untouched
/// sectors stay identical.
ReencodedDisk reencode_disk(const Disk& disk, ByteView original, std::string_view name);

} // namespace wirewrap
