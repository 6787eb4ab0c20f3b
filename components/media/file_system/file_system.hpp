#pragma once

#include "components/media/disk/disk.hpp"

#include <memory>
#include <optional>
#include <string>

namespace wirewrap {

struct DirectoryEntry {
    /// Its place in the directory, from 0.
    int slot = 0;
    /// Both are safe to print. The type is a word such as "basic", "code", "data" or "screen".
    std::string name;
    std::string type;
    std::size_t size = 0;
    std::optional<u32> load_address;
    /// Where code starts by itself, or the line at which BASIC does.
    std::optional<u32> execute;
    /// For a SAM screen: 1 to 4.
    std::optional<int> screen_mode;
};

/// A file to put on a disk. What is left out gets the DOS's usual value.
struct NewFile {
    std::string name;
    Bytes contents;
    std::string type;
    std::optional<u32> load_address;
    std::optional<u32> execute;
    std::optional<int> screen_mode;
    /// What was odd about the host's file.
    std::vector<std::string> warnings;
};

/// The files on a disk. It works on its own copy, which a call that throws leaves unchanged.
class FileSystem {
public:
    virtual ~FileSystem() = default;

    /// "VZ DOS" or "SAMDOS".
    virtual std::string_view name() const = 0;
    virtual const Disk& disk() const = 0;
    virtual std::size_t longest_name() const = 0;

    virtual std::vector<DirectoryEntry> list() const = 0;
    virtual std::size_t free_bytes() const = 0;

    /// The bytes that were saved, without any header that the DOS adds.
    virtual Bytes extract(const DirectoryEntry& entry) const = 0;
    virtual void add(const NewFile& file) = 0;
    virtual void remove(const DirectoryEntry& entry) = 0;

    /// The file of that name, preferring an exact match to one in another case.
    std::optional<DirectoryEntry> find(std::string_view file_name) const;

protected:
    /// A new file's name, padded with spaces. Throws if it is taken or the DOS could not use it.
    std::string directory_name(std::string_view file_name) const;
};

/// The VZ's file system for an FM disk, the SAM's for an MFM one. Its calls throw if the directory
/// is unreadable.
std::unique_ptr<FileSystem> open_file_system(Disk disk);

} // namespace wirewrap
