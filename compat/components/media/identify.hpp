#pragma once

#include "components/media/formats/media_file.hpp"

/// Release 1.0's view of the standard formats. New code asks a FormatRegistry.
namespace wirewrap {

enum class MediaKind : u8 {
    vz_program,
    vz_listing,
    vz_tape,
    vz_disk,
    sam_disk,
    tap,
    tzx,
    wav,
    hdf,
    midi,
    archive,
    other, ///< any format that release 1.0 did not have
};

/// The name by which configs know a kind: "vz-program", "sam-disk", "wav".
std::string_view media_kind_name(MediaKind kind);
std::optional<MediaKind> media_kind_named(std::string_view name);
std::vector<std::string_view> media_kind_names();

/// What a file is, by its content. The name only sharpens a refusal, and vouches for an SBT file
/// that has no signature or a TAP file that starts with a bad block.
Identity identify(ByteView contents, std::string_view name = {});

/// Reads a file and identifies it, or each member if it is an archive. A member may be named as if
/// its archive were a folder: "games.zip/chess.vz". Throws if the file cannot be read or unpacked.
std::vector<MediaFile> read_media_files(const std::filesystem::path& path);

/// Those of read_media_files() that have a kind. Throws, with the cause, if none has.
std::vector<MediaFile> read_usable_media_files(const std::filesystem::path& path);

/// The only one of read_usable_media_files(). Throws, listing them, if there are several.
MediaFile read_media_file(const std::filesystem::path& path);

} // namespace wirewrap
