#include "components/host/files.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/descriptor.hpp"
#include "components/host/signals.hpp"
#include "components/host/text.hpp"

#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <spdlog/spdlog.h>
#include <sys/stat.h>

namespace wirewrap {
namespace {

using HostPath = std::filesystem::path;

[[noreturn]] void throw_file_error(const HostPath& path, std::string_view action, int code) {
    throw Error("{}: cannot {} it: {}", printable_text(path.native()), action,
                lower_case(std::generic_category().message(code)));
}

[[noreturn]] void throw_too_large(const HostPath& path, std::size_t limit) {
    const bool whole_megabytes = limit % limits::megabyte == 0;
    throw Error("{}: too large; the limit for such a file is {} {}", printable_text(path.native()),
                whole_megabytes ? limit / limits::megabyte : limit,
                whole_megabytes ? "MB" : "bytes");
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
HostPath follow_links(HostPath path) {
    constexpr int max_links = 40;
    for (int link = 0; link < max_links; ++link) {
        std::error_code not_a_link;
        const HostPath target = std::filesystem::read_symlink(path, not_a_link);
        if (not_a_link) {
            break;
        }
        path = path.parent_path() / target;
    }
    return path;
}

HostPath folder_holding(const HostPath& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// An interrupted call is tried again, unless the user is waiting for the program to end.
bool is_final(int code) {
    return code != EINTR || StopSignals::received();
}

void write_fully(const Descriptor& file, ByteView contents, const HostPath& path) {
    while (!contents.empty()) {
        const ssize_t written = ::write(file.get(), contents.data(), contents.size());
        if (written >= 0) {
            contents = contents.subspan(written);
        } else if (is_final(errno)) {
            throw_file_error(path, "write", errno);
        }
    }
}

/// The next version of a file, beside it under a hidden name until it is whole and on the disk.
class StagedFile {
public:
    explicit StagedFile(HostPath target) : target_(std::move(target)), file_(create_unique()) {}
    ~StagedFile() {
        if (!renamed_) {
            ::unlink(path_.c_str());
        }
    }

    int descriptor() const { return file_.get(); }

    void fill(ByteView contents) {
        write_fully(file_, contents, target_);
        if (::fsync(file_.get()) != 0 && errno != EINVAL) {
            throw_file_error(target_, "write", errno);
        }
    }

    void replace_target() {
        renamed_ = ::rename(path_.c_str(), target_.c_str()) == 0;
        if (!renamed_) {
            throw_file_error(target_, "write", errno);
        }
        sync_folder();
    }

    bool become_new_target() {
        renamed_ =
            ::renameat2(AT_FDCWD, path_.c_str(), AT_FDCWD, target_.c_str(), RENAME_NOREPLACE) == 0;
        // Network file systems lack that flag, but have hard links.
        if (renamed_ || (errno != EEXIST && ::link(path_.c_str(), target_.c_str()) == 0)) {
            sync_folder();
            return true;
        }
        if (errno != EEXIST) {
            throw_file_error(target_, "create", errno);
        }
        return false;
    }

private:
    int create_unique() {
        for (int attempt = 0;; ++attempt) {
            path_ = folder_holding(target_) / fmt::format(".wirewrap-{}-{}", ::getpid(), attempt);
            const int file = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            if (file >= 0) {
                return file;
            }
            if (errno != EEXIST) {
                throw_file_error(target_, "write", errno);
            }
        }
    }

    void sync_folder() const {
        const Descriptor folder(::open(folder_holding(target_).c_str(), O_RDONLY | O_CLOEXEC));
        if (folder.is_open()) {
            ::fsync(folder.get());
        }
    }

    HostPath target_;
    HostPath path_;
    Descriptor file_;
    bool renamed_ = false;
};

/// A device or pipe cannot be replaced, only written to.
void write_in_place(const HostPath& path, ByteView contents) {
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file.is_open()) {
        throw_file_error(path, "write", errno);
    }
    write_fully(file, contents, path);
}

/// The mode counts even for root, whom access() lets through.
bool permits_writing(const HostPath& path, const struct stat& status) {
    return (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) != 0 &&
           ::access(path.c_str(), W_OK) == 0;
}

} // namespace

Bytes read_file(const std::filesystem::path& path, std::size_t limit) {
    // Opening a pipe that has no writer would otherwise wait for ever.
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    struct stat status {};
    if (!file.is_open() || ::fstat(file.get(), &status) != 0 ||
        ::fcntl(file.get(), F_SETFL, O_RDONLY) != 0) {
        throw_file_error(path, "read", errno);
    }
    const std::size_t expected = S_ISREG(status.st_mode) ? status.st_size : 0;
    if (expected > limit) {
        throw_too_large(path, limit);
    }

    Bytes contents(expected + 1);
    std::size_t filled = 0;
    while (const ssize_t count = ::read(file.get(), &contents[filled], contents.size() - filled)) {
        if (count < 0 && is_final(errno)) {
            throw_file_error(path, "read", errno);
        }
        filled += std::max<ssize_t>(count, 0);
        if (filled > limit) {
            throw_too_large(path, limit);
        }
        if (filled == contents.size()) {
            const std::size_t larger = 2 * filled < limit ? 2 * filled : limit + 1;
            contents.reserve(larger);
            contents.resize(larger);
        }
    }
    contents.resize(filled);
    return contents;
}

std::string read_text_file(const std::filesystem::path& path) {
    return decode_text(read_file(path, limits::text_size));
}

void write_file(const std::filesystem::path& path, ByteView contents) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) {
        throw_file_error(path, "write", errno);
    }
    if (exists && !S_ISREG(old.st_mode)) {
        write_in_place(path, contents);
        return;
    }
    if (exists && !permits_writing(path, old)) {
        throw Error("{}: cannot write it: it is read-only", printable_text(path.native()));
    }
    StagedFile staged(follow_links(path));
    inherit_from(path, staged.descriptor());
    staged.fill(contents);
    staged.replace_target();
}

bool create_file(const std::filesystem::path& path, ByteView contents) {
    if (struct stat existing{}; ::lstat(path.c_str(), &existing) == 0) {
        return false;
    }
    StagedFile staged(path);
    staged.fill(contents);
    return staged.become_new_target();
}

std::filesystem::path create_numbered_file(const std::filesystem::path& wanted, ByteView contents) {
    HostPath path = wanted;
    for (int number = 2; !create_file(path, contents); ++number) {
        path.replace_filename(
            fmt::format("{}-{}{}", wanted.stem().native(), number, wanted.extension().native()));
    }
    return path;
}

std::filesystem::path full_path(const std::filesystem::path& path) {
    std::error_code unreadable;
    const HostPath absolute = std::filesystem::absolute(path, unreadable);
    const HostPath resolved = std::filesystem::weakly_canonical(absolute, unreadable);
    return unreadable ? absolute.lexically_normal() : resolved;
}

bool is_same_file(const std::filesystem::path& first, const std::filesystem::path& second) {
    std::error_code missing;
    return std::filesystem::equivalent(first, second, missing);
}

std::filesystem::path host_part_of(const std::filesystem::path& path) {
    std::error_code unreadable;
    for (HostPath part = path; part.has_relative_path(); part = part.parent_path())
        if (exists(part, unreadable))
            return is_regular_file(part, unreadable) ? part : path;
    return path;
}

std::vector<std::filesystem::path> files_in(const std::filesystem::path& folder) {
    std::vector<HostPath> files;
    std::error_code unreadable;
    for (std::filesystem::directory_iterator entry(folder, unreadable), end;
         !unreadable && entry != end; entry.increment(unreadable))
        files.push_back(entry->path());
    return files;
}

std::filesystem::file_time_type time_written(const std::filesystem::path& path) {
    std::error_code missing;
    return last_write_time(path, missing);
}

u64 size_on_disk(const std::filesystem::path& path) {
    struct stat status {};
    return ::stat(path.c_str(), &status) == 0 ? static_cast<u64>(status.st_blocks) * S_BLKSIZE : 0;
}

void inherit_from(const std::filesystem::path& old, int descriptor) {
    struct stat status {};
    if (::stat(old.c_str(), &status) != 0)
        return;
    // Only root may give a file away, and FAT has no modes: neither is a reason to fail.
    std::ignore = ::fchown(descriptor, status.st_uid, status.st_gid);
    ::fchmod(descriptor, status.st_mode & 07777);
    if (status.st_nlink > 1)
        spdlog::warn("{}: it had other names (hard links), and they keep what it held before",
                     printable_text(old.native()));
}

bool is_writable(const std::filesystem::path& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) == 0 && !permits_writing(path, status)) {
        return false;
    }
    return ::access(folder_holding(follow_links(path)).c_str(), W_OK | X_OK) == 0;
}

} // namespace wirewrap
