#pragma once

#include "components/media/file_system/file_system.hpp"

#include <filesystem>
#include <string>

namespace wirewrap {

struct FolderDisk {
    Disk disk;
    /// One line for each file that was left off, with the reason.
    std::vector<std::string> warnings;
};

/// Adds a folder's files to a disk. Throws if the folder cannot be read.
FolderDisk disk_from_folder(const std::filesystem::path& folder, FileSystem& files);

/// A new disk that holds a folder's files: a VZ disk for FM, a SAM disk for MFM. Throws if the
/// folder cannot be read.
FolderDisk disk_from_folder(const std::filesystem::path& folder, Encoding encoding);

} // namespace wirewrap
