#pragma once

#include "components/core/bytes.hpp"

#include <array>
#include <optional>

/// The HDF hard disk image: a header with the drive's answer to IDENTIFY, then the sectors.
namespace wirewrap::hdf {

constexpr std::string_view signature = "RS-IDE\x1A";
constexpr std::size_t sector_size = 512;
constexpr std::size_t largest_header = 0xFFFF;
/// All that 28 bits of LBA can reach.
constexpr u32 most_sectors = (1U << 28) - 1;

using Sector = std::array<u8, sector_size>;

/// The first word of a CompactFlash card's answer to IDENTIFY.
constexpr u16 card_identity = 0x848A;

struct Geometry {
    u16 cylinders = 0;
    u16 heads = 0;
    u16 sectors = 0; ///< on a track
};

/// What comes before the sectors, and how many they are.
class Header {
public:
    /// For a new disk.
    explicit Header(u32 sector_count);
    /// `start` is the beginning of a file of `file_size` bytes. Throws Error if it cannot be used.
    Header(ByteView start, u64 file_size);

    /// For an image that is a card's sectors and nothing else, which has no bytes of header.
    static Header raw(u64 file_size);

    bool is_raw() const { return bytes_.empty(); }
    const Bytes& bytes() const { return bytes_; }
    u32 sector_count() const { return sector_count_; }
    u64 offset_of(u32 sector) const { return bytes_.size() + u64{sector} * sector_size; }
    u64 file_size() const { return offset_of(sector_count_); }

    /// How many sectors the recorded geometry has, or 0. The file should hold as many.
    u32 recorded_sector_count() const;
    /// As recorded, or made up if that is impossible.
    Geometry geometry() const;
    /// As recorded, with the size and the abilities filled in.
    Sector identity() const;

private:
    std::optional<Geometry> recorded_geometry() const;

    Bytes bytes_;
    u32 sector_count_ = 0;
};

} // namespace wirewrap::hdf
