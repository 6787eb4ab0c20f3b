#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <string>

namespace wirewrap {

class Descriptor;

/// False if another process holds the lock. A file system without locks counts as locked by us.
bool try_to_lock(const Descriptor& file);

/// A file that was read and may be written back. It remembers what it last saw there, so that it
/// never overwrites another process's changes.
class TrackedFile {
public:
    /// `contents` is what was read from `path`.
    TrackedFile(const std::filesystem::path& path, ByteView contents);

    const std::filesystem::path& path() const { return path_; }

    /// Whether the file is gone, or differs from what was last read or written.
    bool changed() const;

    /// Replaces the file as write_file() does, under a lock that other instances respect. Throws,
    /// and leaves the file alone, if it has changed or cannot be written.
    void replace(ByteView contents);

private:
    std::filesystem::path path_;
    std::string digest_;
};

} // namespace wirewrap
