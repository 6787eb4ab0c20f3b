#pragma once

#include "components/media/file_system/file_system.hpp"

namespace wirewrap {

/// The types are "basic", "code" and "data"; any other is the letter in the directory.
class VzFileSystem final : public FileSystem {
public:
    explicit VzFileSystem(Disk disk) : disk_(std::move(disk)) {}

    std::string_view name() const override { return "VZ DOS"; }
    const Disk& disk() const override { return disk_; }
    std::size_t longest_name() const override { return 8; }

    std::vector<DirectoryEntry> list() const override;
    std::size_t free_bytes() const override;
    Bytes extract(const DirectoryEntry& entry) const override;
    void add(const NewFile& file) override;
    void remove(const DirectoryEntry& entry) override;

private:
    Disk disk_;
};

/// The first and past-the-last address of each program. None if the directory is unreadable.
std::vector<std::pair<u32, u32>> programs_on_vz_disk(const Disk& disk);

} // namespace wirewrap
