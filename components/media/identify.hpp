#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <optional>
#include <string>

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
};

/// The name by which configs know a kind: "vz-program", "sam-disk", "wav".
std::string_view media_kind_name(MediaKind kind);
std::optional<MediaKind> media_kind_named(std::string_view name);
std::vector<std::string_view> media_kind_names();

struct Identity {
    std::optional<MediaKind> kind;
    /// Without a kind: why the file cannot be used. It does not include the file's name.
    std::string refusal;
};

/// What a file is, by its content. The name only sharpens a refusal, and vouches for an SBT file
/// that has no signature or a TAP file that starts with a bad block.
Identity identify(ByteView contents, std::string_view name = {});

struct MediaFile {
    /// Safe to print: the path, followed for a member of an archive by '/' and its path there.
    std::string name;
    /// Of a plain HDF image, only the start: HdfFile reads the rest as it is needed.
    Bytes contents;
    Identity identity;
    /// In an archive other than a plain gzip, so that changes cannot be written back.
    bool archived = false;
};

/// Reads a file and identifies it, or each member if it is an archive. A member may be named as if
/// its archive were a folder: "games.zip/chess.vz". Throws if the file cannot be read or unpacked.
std::vector<MediaFile> read_media_files(const std::filesystem::path& path);

/// Those of read_media_files() that have a kind. Throws, with the cause, if none has.
std::vector<MediaFile> read_usable_media_files(const std::filesystem::path& path);

/// The only one of read_usable_media_files(). Throws, listing them, if there are several.
MediaFile read_media_file(const std::filesystem::path& path);

} // namespace wirewrap
