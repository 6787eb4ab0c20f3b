#pragma once

#include "components/core/bytes.hpp"
#include "components/host/descriptor.hpp"

#include <filesystem>
#include <optional>

namespace wirewrap {

/// All zeros for a file that is missing.
struct FileStatus {
    struct Moment {
        i64 seconds = 0;
        i64 nanoseconds = 0;

        bool operator==(const Moment&) const = default;
    };

    bool is_folder = false;
    bool is_ordinary = false;
    u64 device = 0;
    u64 inode = 0;
    u64 size = 0;
    Moment written;
    /// When it was last written, renamed or given another mode. No copy can keep this.
    Moment touched;
};

FileStatus file_status_of(const std::filesystem::path& path);

/// An existing file that is read or written in place.
class OpenFile {
public:
    enum class Access : u8 { read, write };

    /// For reading, a file that cannot be opened reads as empty. For writing, that throws Error.
    OpenFile(const std::filesystem::path& path, Access access);

    const Descriptor& descriptor() const { return file_; }
    FileStatus status() const;

    /// Gives how many bytes there were.
    std::size_t read_at(u64 offset, std::span<u8> into) const;
    /// The first offset from this one on that is not in a hole. Nothing if only holes are left.
    std::optional<u64> next_data(u64 offset) const;

    /// These throw Error, naming the file and the cause.
    void write_at(u64 offset, ByteView data) const;
    void resize(u64 size) const;
    /// Returns once all that was written is on the disk.
    void sync() const;

private:
    [[noreturn]] void throw_write_error() const;

    std::filesystem::path path_;
    Descriptor file_;
};

/// Up to `count` bytes from the start of a file; none if it cannot be read.
Bytes read_file_start(const std::filesystem::path& path, std::size_t count);

} // namespace wirewrap
