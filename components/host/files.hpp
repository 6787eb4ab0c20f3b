#pragma once

#include "components/core/bytes.hpp"
#include "components/core/limits.hpp"

#include <filesystem>
#include <string>

namespace wirewrap {

/// The whole of a file. Throws if it cannot be read or holds more than `limit` bytes.
Bytes read_file(const std::filesystem::path& path, std::size_t limit = limits::file_size);

/// A text file as decode_text() gives it.
std::string read_text_file(const std::filesystem::path& path);

/// Creates or replaces a file. Whenever the process dies, and on a full disk, the file is the old
/// one or the new one. Keeps its permissions, follows symbolic links, and throws if it is
/// read-only.
void write_file(const std::filesystem::path& path, ByteView contents);

/// As write_file(), but never replaces anything: returns false if the name is taken.
[[nodiscard]] bool create_file(const std::filesystem::path& path, ByteView contents);

/// Creates `wanted`, or NAME-2.EXT, NAME-3.EXT and so on if that is taken. Returns the path used.
std::filesystem::path create_numbered_file(const std::filesystem::path& wanted, ByteView contents);

/// The one name that a file has however it is reached: absolute, and free of symbolic links as far
/// as it exists.
std::filesystem::path full_path(const std::filesystem::path& path);

/// Whether both paths lead to one file, which exists.
bool is_same_file(const std::filesystem::path& first, const std::filesystem::path& second);

/// The part of a path that is a file on the host: all of it, unless it leads into an archive.
std::filesystem::path host_part_of(const std::filesystem::path& path);

// These give nothing, the earliest time and 0 for what is missing or cannot be read.
std::vector<std::filesystem::path> files_in(const std::filesystem::path& folder);
std::filesystem::file_time_type time_written(const std::filesystem::path& path);
/// A file with holes takes less than its size.
u64 size_on_disk(const std::filesystem::path& path);

/// Gives the open file that is to replace `old` its owner and mode, and warns if `old` has other
/// names, which the new one will not.
void inherit_from(const std::filesystem::path& old, int descriptor);

/// Whether write_file() has the permissions that it needs.
bool is_writable(const std::filesystem::path& path);

} // namespace wirewrap
