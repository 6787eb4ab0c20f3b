#pragma once

#include "components/media/file_system/file_system.hpp"

namespace wirewrap {

/// Also reads MasterDOS and B-DOS disks, listing the files of all their folders together. New files
/// are "code", "basic" or "screen".
class SamFileSystem final : public FileSystem {
public:
    explicit SamFileSystem(Disk disk) : disk_(std::move(disk)) {}

    std::string_view name() const override { return "SAMDOS"; }
    const Disk& disk() const override { return disk_; }
    std::size_t longest_name() const override { return 10; }

    std::vector<DirectoryEntry> list() const override;
    std::size_t free_bytes() const override;
    Bytes extract(const DirectoryEntry& entry) const override;
    void add(const NewFile& file) override;
    void remove(const DirectoryEntry& entry) override;

private:
    Disk disk_;
};

/// Whether the ROM would boot this file if it were the first on a disk.
bool is_sam_boot_file(ByteView contents);

} // namespace wirewrap
