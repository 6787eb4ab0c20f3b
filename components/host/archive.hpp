#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

namespace wirewrap {

struct ArchiveMember {
    /// The path inside the archive, through any nested ones: "disks.zip/game.dsk". It is safe to
    /// print, but is not a host path.
    std::string name;
    Bytes contents;
    /// If not empty, why this member alone could not be unpacked.
    std::string fault;
    /// How many archives it was inside: 1 if none was nested.
    int depth = 1;
    /// Its stated size, if it was only listed and has no `contents`.
    std::optional<u64> packed_size = {};
};

/// Whether the bytes start as a zip, gzip, 7z or tar file does.
bool is_archive(ByteView contents);

/// Every file in an archive, with nested archives unpacked in their place. A gzip file's one member
/// is named after `name`. Throws if the archive is damaged or past the limits.
std::vector<ArchiveMember> unpack_archive(ByteView contents, std::string_view name);

/// Chooses members, and nested archives, by name and stated size before they are unpacked.
using MemberFilter = std::function<bool(std::string_view name, std::size_t size)>;
std::vector<ArchiveMember> unpack_archive(ByteView contents, std::string_view name,
                                          const MemberFilter& wanted);

/// An archive in memory or, if there is a `path`, in a file of any size that starts with `bytes`.
struct ArchiveSource {
    std::string_view name;
    ByteView bytes;
    std::filesystem::path path = {};
};

/// Unpacks only the members, and nested archives, whose whole names are `wanted`. If those are
/// several and together past the limits, they are only listed.
std::vector<ArchiveMember> unpack_collection(const ArchiveSource& source,
                                             const std::function<bool(std::string_view)>& wanted);

} // namespace wirewrap
