#include "components/host/open_file.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <fcntl.h>
#include <sys/stat.h>

namespace wirewrap {

namespace {

FileStatus file_status_from(const struct stat& status) {
    return {S_ISDIR(status.st_mode),
            S_ISREG(status.st_mode),
            status.st_dev,
            status.st_ino,
            static_cast<u64>(status.st_size),
            {status.st_mtim.tv_sec, status.st_mtim.tv_nsec},
            {status.st_ctim.tv_sec, status.st_ctim.tv_nsec}};
}

} // namespace

FileStatus file_status_of(const std::filesystem::path& path) {
    struct stat status {};
    ::stat(path.c_str(), &status);
    return file_status_from(status);
}

// Without O_NONBLOCK, opening a pipe would wait for its other end.
OpenFile::OpenFile(const std::filesystem::path& path, Access access)
    : path_(path), file_(::open(path.c_str(), (access == Access::read ? O_RDONLY : O_WRONLY) |
                                                  O_NONBLOCK | O_CLOEXEC)) {
    if (access == Access::write && !file_.is_open())
        throw_write_error();
}

FileStatus OpenFile::status() const {
    struct stat status {};
    ::fstat(file_.get(), &status);
    return file_status_from(status);
}

std::size_t OpenFile::read_at(u64 offset, std::span<u8> into) const {
    return std::max<ssize_t>(
        ::pread(file_.get(), into.data(), into.size(), static_cast<off_t>(offset)), 0);
}

std::optional<u64> OpenFile::next_data(u64 offset) const {
    const off_t data = ::lseek(file_.get(), static_cast<off_t>(offset), SEEK_DATA);
    if (data < 0)
        return errno == ENXIO ? std::nullopt : std::optional(offset);
    return data;
}

void OpenFile::write_at(u64 offset, ByteView data) const {
    while (!data.empty()) {
        const ssize_t written =
            ::pwrite(file_.get(), data.data(), data.size(), static_cast<off_t>(offset));
        if (written <= 0)
            throw_write_error();
        data = data.subspan(written);
        offset += written;
    }
}

void OpenFile::resize(u64 size) const {
    if (::ftruncate(file_.get(), static_cast<off_t>(size)) != 0)
        throw_write_error();
}

void OpenFile::sync() const {
    if (::fdatasync(file_.get()) != 0)
        throw_write_error();
}

void OpenFile::throw_write_error() const {
    const std::string cause = lower_case(std::generic_category().message(errno));
    throw Error("{}: cannot write it: {}", printable_text(path_.native()), cause);
}

Bytes read_file_start(const std::filesystem::path& path, std::size_t count) {
    Bytes start(count);
    start.resize(OpenFile(path, OpenFile::Access::read).read_at(0, start));
    return start;
}

} // namespace wirewrap
