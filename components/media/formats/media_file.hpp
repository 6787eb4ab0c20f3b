#pragma once

#include "components/media/formats/format_registry.hpp"

namespace wirewrap {

/// A file, or a member of an archive, that has been read and identified.
struct MediaFile {
    /// Bytes that are at hand already, gzipped or not.
    static MediaFile of(ByteView bytes, std::string_view name, const FormatRegistry& formats,
                        const FormatRegistry::Filter& filter = {});

    /// Safe to print: the path, followed for a member of an archive by '/' and its path there.
    std::string name;
    /// If partial(), only the start.
    Bytes contents;
    Identity identity;
    /// In an archive other than a plain gzip, so that changes cannot be written back.
    bool archived = false;
    /// Empty unless `contents` came straight from this ordinary file.
    std::filesystem::path host_file = {};
    /// How much of the file follows `contents`.
    u64 unread = 0;
    /// Kept by decoded(), and shared with copies.
    mutable std::shared_ptr<const Contents> cache = {};

    bool partial() const { return unread > 0; }
    u64 size() const { return contents.size() + unread; }
    FileView view() const { return {contents, name, size(), host_file}; }

    bool usable() const { return identity.format != nullptr; }
    bool holds(FileFormat::Holds what) const { return usable() && identity.format->holds == what; }

    /// These throw Error, naming the file, if it is not usable, damaged, or of another sort.
    const FileFormat& format() const;
    const Contents& decoded() const;
    const Program& program() const;
    const Disk& disk() const;
    /// A program gives the tape that its machine would save.
    std::shared_ptr<const Tape> tape() const;

    /// Logs what is odd about the file.
    void report_warnings() const;
};

/// Reads a file and identifies it, or each member if it is an archive. A member may be named as if
/// its archive were a folder: "games.zip/chess.vz". Throws if the file cannot be read or unpacked.
std::vector<MediaFile> read_media_files(const std::filesystem::path& path,
                                        const FormatRegistry& formats);

/// Those of read_media_files() that are worth offering. Throws, with the cause, if none is.
std::vector<MediaFile> read_usable_media_files(const std::filesystem::path& path,
                                               const FormatRegistry& formats);

/// The only one of read_usable_media_files(). Throws, listing them, if there are several.
MediaFile read_media_file(const std::filesystem::path& path, const FormatRegistry& formats);

/// The bytes of a file of any sort, which may be a member of an archive.
Bytes read_file_or_member(const std::filesystem::path& path, std::size_t limit);

} // namespace wirewrap
