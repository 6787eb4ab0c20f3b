#include "components/host/tracked_file.hpp"

#include "components/core/error.hpp"
#include "components/host/descriptor.hpp"
#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"

#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

namespace wirewrap {
namespace {

bool still_names(const std::filesystem::path& path, const Descriptor& file) {
    struct stat named {};
    struct stat opened {};
    return ::stat(path.c_str(), &named) == 0 && ::fstat(file.get(), &opened) == 0 &&
           named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

} // namespace

bool try_to_lock(const Descriptor& file) {
    return ::flock(file.get(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

TrackedFile::TrackedFile(const std::filesystem::path& path, ByteView contents)
    : path_(path), digest_(sha1(contents)) {}

bool TrackedFile::changed() const {
    try {
        return sha1(read_file(path_)) != digest_;
    } catch (const Error&) {
        return true;
    }
}

void TrackedFile::replace(ByteView contents) {
    constexpr int attempts = 200;
    constexpr useconds_t pause = 10'000;
    const std::string name = printable_text(path_.native());

    for (int attempt = 0; attempt < attempts; ++attempt) {
        const Descriptor file(::open(path_.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
        if (!file.is_open()) {
            throw Error("{}: it has been moved or deleted since it was read", name);
        }
        // A writer that held the lock has renamed a new file into place: lock that one instead.
        if (!try_to_lock(file) || !still_names(path_, file)) {
            ::usleep(pause);
            continue;
        }
        if (changed()) {
            throw Error("{}: another program has changed it since it was read", name);
        }
        write_file(path_, contents);
        digest_ = sha1(contents);
        return;
    }
    throw Error("{}: another program has locked it", name);
}

} // namespace wirewrap
