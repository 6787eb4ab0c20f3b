#pragma once

#include "components/media/file_system/file_system.hpp"

/// How a host's files become a DOS's files, and back.
namespace wirewrap {

/// Names the file after `host_name`, less its folder and extension. On a VZ disk a .vz, a listing
/// or a one-program tape becomes that program, and so does a listing on a SAM disk; anything else,
/// and all if `raw`, is taken as it is.
NewFile file_for_disk(const FileSystem& files, std::string_view host_name, Bytes contents,
                      bool raw);

struct HostFile {
    /// One safe path component.
    std::string name;
    Bytes contents;
};

/// A VZ program becomes a .vz file, which keeps its type and address, unless `raw`.
HostFile file_for_host(const FileSystem& files, const DirectoryEntry& entry, bool raw);

/// A BASIC program as text. Throws Error for any other file.
std::string listing_of(const FileSystem& files, const DirectoryEntry& entry);

} // namespace wirewrap
