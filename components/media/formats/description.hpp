#pragma once

#include "components/media/file_system/file_system.hpp"
#include "components/media/formats/media_file.hpp"

namespace wirewrap {

/// The files on a disk, as its format's DOS sees them. Throws Error if it has none.
std::unique_ptr<FileSystem> file_system_of(const MediaFile& file);

/// "3 files, 759390 bytes free". Throws Error if the directory cannot be read.
std::string summary_of(const FileSystem& files);

/// What there is to say about a file, as names and values. Throws Error if it is damaged.
std::vector<std::pair<std::string, std::string>> describe_file(const MediaFile& file,
                                                               const FormatRegistry& formats);

/// One line of a directory, or of the list of a tape's files.
std::string describe_entry(const DirectoryEntry& entry);
std::string describe_entry(const TapeFile& file);

} // namespace wirewrap
