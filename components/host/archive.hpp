#pragma once

#include "components/core/bytes.hpp"

#include <functional>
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

} // namespace wirewrap
