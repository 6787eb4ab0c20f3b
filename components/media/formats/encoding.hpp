#pragma once

#include "components/media/formats/format_registry.hpp"

/// Writing disks and tapes in the formats of a registry. Each throws Error, naming what would be
/// lost, if the format cannot hold the medium.
namespace wirewrap {

/// `contents`, gzipped if the name ends in ".gz".
Bytes packed_as_named(Bytes contents, std::string_view file_name);

/// The format that the name asks for, or null. Several share ".bas", so the program settles that.
const FileFormat* program_format_named(const FormatRegistry& formats, std::string_view file_name,
                                       const Program& program);

/// The format of new disks of that encoding, unless a drive or a file's name asks for another.
const FileFormat& usual_disk_format(const FormatRegistry& formats, Encoding encoding);

/// The format that the name asks for, or null. Several share ".dsk", so the disk settles that.
const FileFormat* disk_format_named(const FormatRegistry& formats, std::string_view file_name,
                                    Encoding encoding);

Bytes encode_disk_as(const FileFormat& format, const Disk& disk, ByteView original = {});

struct DiskImage {
    Bytes contents;
    const FileFormat* format = nullptr;
    /// Empty if `contents` may replace the original. Otherwise, why the original's format cannot
    /// hold the disk; `contents` is then EDSK or WWD, for a new file.
    std::string misfit = {};
};

/// As encode_disk_as() and packed_as_named(), but a misfit is no fault.
DiskImage new_disk_image(const FormatRegistry& formats, const Disk& disk, const FileFormat& format,
                         std::string_view name);

/// A changed disk in the format of the file that it came from, gzipped if that was. Untouched
/// sectors stay identical.
DiskImage update_disk_image(const FormatRegistry& formats, const Disk& disk, ByteView original,
                            std::string_view name);

/// Throws Error, listing the extensions that would do, if the name asks for no tape format.
const FileFormat& tape_format_named(const FormatRegistry& formats, std::string_view file_name);

Bytes encode_tape_as(const FileFormat& format, const Tape& tape);

} // namespace wirewrap
