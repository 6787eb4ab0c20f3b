#pragma once

#include "components/media/file_system/file_system.hpp"

#include <array>

namespace wirewrap {

/// The 256 bytes that a SAM directory keeps about a file.
class SamEntry {
public:
    static constexpr std::size_t size = 256;
    /// Files live on these sectors, counted from track 4 of side 0 to the end of side 1.
    static constexpr int mapped_sectors = 1560;

    explicit SamEntry(ByteView bytes);

    /// A new file's entry, as yet with no sectors. Throws if SAMDOS could not load such a file.
    SamEntry(const NewFile& file, std::string_view padded_name);

    ByteView bytes() const { return bytes_; }
    bool in_use() const { return bytes_[0] != 0; }
    void erase() { bytes_[0] = 0; }

    DirectoryEntry describe(int slot) const;

    /// How much of the first sector comes before the file's own bytes, and what a new file has
    /// there.
    std::size_t header_size() const;
    Bytes header() const;

    /// The track and sector numbers of the file's first sector.
    ByteView first_link() const;
    /// A bit for each of the mapped sectors, set for those that the file uses.
    ByteView sector_map() const;
    void set_sectors(std::span<const int> indices, ByteView first_link);

    /// MasterDOS describes the disk in spare bytes of the first entry.
    int extra_directory_tracks() const;
    void keep_disk_details(const SamEntry& old_first_entry);

private:
    u8 type() const;
    u32 paged_number(std::size_t offset) const;
    void set_paged_number(std::size_t offset, u32 number, u16 window);
    void set_load_address(u32 address, std::size_t length);
    void make_code(const NewFile& file);
    void make_basic(const NewFile& file);
    void make_screen(const NewFile& file);

    std::array<u8, size> bytes_{};
};

} // namespace wirewrap
