#pragma once

#include "components/media/hard_disk/hdf.hpp"

#include <functional>
#include <map>
#include <memory>

namespace wirewrap {

/// A hard disk, too large to copy: what it held at first, and over that the blocks that have been
/// written since. Copies share both.
class HardDisk {
public:
    static constexpr u32 block_sectors = 32;
    static constexpr std::size_t block_size = block_sectors * hdf::sector_size;

    /// By number. The disk's last block may be short.
    using Blocks = std::map<u32, std::shared_ptr<Bytes>>;

    /// Where the first contents are kept.
    class Origin {
    public:
        virtual ~Origin() = default;
        /// Part or all of one block. Throws Error if the host fails.
        virtual void read(u32 sector, std::span<u8> into) const = 0;
        /// The first block from this one on that may hold more than zeros.
        virtual u32 next_used(u32 block) const = 0;
    };

    /// With no origin, it starts as zeros.
    explicit HardDisk(hdf::Header header, std::shared_ptr<const Origin> origin = {})
        : header_(std::move(header)), origin_(std::move(origin)) {}

    const hdf::Header& header() const { return header_; }
    const std::shared_ptr<const Origin>& origin() const { return origin_; }
    const Blocks& written() const { return written_; }

    /// `sector` is below the header's count. These throw Error if the origin does.
    void read(u32 sector, hdf::Sector& into) const;
    void write(u32 sector, const hdf::Sector& data);
    Bytes first_contents(u32 block) const;
    /// Throws Error unless the disk has such a block, of that size.
    void set_block(u32 number, Bytes data);
    void for_each_used_block(const std::function<void(u32 number, ByteView data)>& visit) const;

    /// The whole of an HDF file. `encode` throws Error if that is too much to hold in memory.
    static HardDisk decode(ByteView contents);
    static HardDisk decode(ByteView contents, hdf::Header header);
    Bytes encode() const;
    /// For a saved state: only the blocks in use. `pack` throws LimitError if they are too many.
    static HardDisk unpack(ByteView packed);
    Bytes pack() const;

private:
    u32 block_count() const { return (header_.sector_count() + block_sectors - 1) / block_sectors; }
    std::size_t size_of(u32 block) const;

    hdf::Header header_;
    std::shared_ptr<const Origin> origin_;
    Blocks written_;
};

/// A run of blocks, as in a state or a journal: each has its number and size, in four bytes each.
void append_block_record(Bytes& records, u32 number, ByteView data);
void apply_block_records(ByteView records, HardDisk& disk);

} // namespace wirewrap
