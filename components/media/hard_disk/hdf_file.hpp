#pragma once

#include "components/host/open_file.hpp"
#include "components/media/hard_disk/hard_disk.hpp"

#include <filesystem>
#include <optional>

namespace wirewrap {

/// An HDF or raw image that is read a sector at a time and changed in place. Changes go first to
/// IMAGE.journal, so whenever the process dies, image and journal together are the old disk or the
/// new. As an Origin it goes on giving what the file held when it was opened.
class HdfFile final : public HardDisk::Origin, public std::enable_shared_from_this<HdfFile> {
public:
    /// The start of the file, if it is a plain HDF image.
    static std::optional<Bytes> read_start(const std::filesystem::path& path);

    /// These throw Error, naming the file.
    static std::shared_ptr<HdfFile> open(const std::filesystem::path& path);
    /// Creates or replaces a file, leaving holes for the disk's zeros. The name ".hdf" asks for a
    /// header, and ".img" for none.
    static std::shared_ptr<HdfFile> save(const std::filesystem::path& path, const HardDisk& disk);

    explicit HdfFile(const std::filesystem::path& path);

    const std::filesystem::path& path() const { return path_; }
    /// What the file holds, with the changes in a journal that was left behind.
    HardDisk disk() const;

    /// Whether another program has changed or replaced it.
    bool changed() const;

    /// Whether `disk` is what `disk()` gave or `save` took, at an earlier or a later time.
    bool can_commit(const HardDisk& disk) const;
    /// Writes the blocks in which such a disk differs from the file. Throws Error if the file
    /// cannot be written, or another process has locked or changed it.
    void commit(const HardDisk& disk);
    /// The same for any other disk, which takes a whole new file.
    std::shared_ptr<HdfFile> replace(const HardDisk& disk) const;

    void read(u32 sector, std::span<u8> into) const override;
    u32 next_used(u32 block) const override;

private:
    using Stamp = std::array<i64, 4>;

    class Lock;

    static std::shared_ptr<HdfFile> save(const std::filesystem::path& path, const HardDisk& disk,
                                         const hdf::Header& header);
    HardDisk::Blocks differences_of(const HardDisk& disk) const;
    void set_stray_journal_aside();
    void read_as_now(u32 sector, std::span<u8> into) const;
    void write_blocks(const OpenFile& file, const HardDisk::Blocks& blocks);

    std::filesystem::path path_;
    OpenFile file_;
    hdf::Header header_;
    Stamp stamp_;
    /// If set, the file began as a copy of a disk with that origin, and is not the origin itself.
    std::optional<std::shared_ptr<const Origin>> copied_origin_;
    HardDisk::Blocks committed_; // null where a failed write has left the block in doubt
    std::map<u32, Bytes> overwritten_;
    mutable bool has_stray_journal_ = false;
};

} // namespace wirewrap
