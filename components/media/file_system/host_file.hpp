#pragma once

#include "components/media/file_system/file_system.hpp"

/// How a host's files become a DOS's files, and back.
namespace wirewrap {

/// Names the file after `host_name`, less its folder and extension. On a VZ disk a .vz, a listing
/// or a one-program tape becomes that program; anything else, and all if `raw`, is taken as it is.
NewFile file_for_disk(const FileSystem& files, std::string_view host_name, Bytes contents,
                      bool raw);

struct HostFile {
    /// One safe path component.
    std::string name;
    Bytes contents;
};

/// A VZ program becomes a .vz file, which keeps its type and address, unless `raw`.
HostFile file_for_host(const FileSystem& files, const DirectoryEntry& entry, bool raw);

} // namespace wirewrap
