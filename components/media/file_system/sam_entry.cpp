#include "components/media/file_system/sam_entry.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "components/media/program/sam_basic.hpp"

#include <algorithm>

namespace wirewrap {
namespace {
namespace sam_entry {

constexpr std::size_t name_at = 1;
constexpr std::size_t sector_count_at = 11;
constexpr std::size_t first_link_at = 13;
constexpr std::size_t map_at = 15;
constexpr std::size_t label_at = 210;
constexpr std::size_t spectrum_length_at = 212;
constexpr std::size_t spectrum_start_at = 214;
constexpr std::size_t flags_at = 220;
constexpr std::size_t details_at = 221;
constexpr std::size_t start_at = 236;
constexpr std::size_t length_at = 239;
constexpr std::size_t execute_at = 242;
constexpr std::size_t date_at = 245;
constexpr std::size_t disk_number_at = 252;
constexpr std::size_t extra_tracks_at = 255;

constexpr u8 snapshot = 5;
constexpr u8 basic = 16;
constexpr u8 code = 19;
constexpr u8 screen = 20;
constexpr u8 none = 0xFF;

constexpr u32 page_size = 0x4000;
constexpr u32 memory_size = 32 * page_size;
/// The ROM keeps an address as a page and a place in this part of the memory map.
constexpr u16 section_c = 0x8000;
constexpr std::size_t header_size = 9;
constexpr std::size_t sector_payload = 510;

std::string type_name(u8 type) {
    constexpr std::string_view names[] = {
        "",      "zx-basic", "zx-numbers", "zx-strings", "zx-code", "snapshot", "", "zx-screen",
        "",      "",         "data",       "",           "",        "",         "", "",
        "basic", "numbers",  "strings",    "code",       "screen",  "folder"};
    const bool known = type < std::size(names) && !names[type].empty();
    return known ? std::string(names[type]) : fmt::format("type-{}", type);
}

bool is_native(u8 type) {
    return type >= basic && type <= screen;
}

bool is_spectrum(u8 type) {
    return (type >= 1 && type <= 4) || type == 7;
}

} // namespace sam_entry
} // namespace

SamEntry::SamEntry(ByteView bytes) {
    std::ranges::copy(bytes.first(size), bytes_.begin());
}

SamEntry::SamEntry(const NewFile& file, std::string_view padded_name) {
    using namespace sam_entry;
    std::ranges::copy(padded_name, &bytes_[name_at]);
    std::fill(&bytes_[execute_at], &bytes_[date_at], none);
    set_paged_number(length_at, file.contents.size(), 0);
    if (file.type.empty() || file.type == "code") {
        make_code(file);
    } else if (file.type == "basic") {
        make_basic(file);
    } else if (file.type == "screen") {
        make_screen(file);
    } else {
        throw Error("cannot make a SAM file of type '{}'; use code, basic or screen",
                    printable_text(file.type));
    }
}

void SamEntry::make_code(const NewFile& file) {
    using namespace sam_entry;
    bytes_[0] = code;
    set_load_address(file.load_address.value_or(section_c), file.contents.size());
    if (file.execute) {
        if (*file.execute >= memory_size) {
            throw Error("a SAM cannot start a file at address {}", *file.execute);
        }
        set_paged_number(execute_at, *file.execute, section_c);
    }
}

void SamEntry::make_basic(const NewFile& file) {
    using namespace sam_entry;
    constexpr u32 usual_start = 23765;
    const auto parts = find_sam_basic_parts(file.contents);
    if (!parts) {
        throw Error("'{}' is not a BASIC program as the SAM saves one", file.name);
    }
    bytes_[0] = basic;
    set_load_address(usual_start, file.contents.size());
    set_paged_number(details_at, parts->numbers, section_c);
    set_paged_number(details_at + 3, parts->gap, section_c);
    set_paged_number(details_at + 6, parts->strings, section_c);
    if (file.execute) {
        if (*file.execute > 0xFEFF) {
            throw Error("SAM BASIC has no line {}", *file.execute);
        }
        bytes_[execute_at] = 0;
        set_word_at(bytes_, execute_at + 1, *file.execute);
    }
}

void SamEntry::make_screen(const NewFile& file) {
    using namespace sam_entry;
    constexpr u32 usual_start = 31 * page_size;
    const int mode = naming_file(
        file.name, [&] { return sam_screen_mode(file.contents.size(), file.screen_mode); });
    bytes_[0] = screen;
    bytes_[details_at] = mode - 1;
    set_load_address(usual_start, file.contents.size());
}

/// BASIC's addresses count the ROM, so page 0 starts at 16384.
void SamEntry::set_load_address(u32 address, std::size_t length) {
    using namespace sam_entry;
    if (address < page_size || address - page_size + length > memory_size) {
        throw Error("{} bytes at address {} do not lie in a SAM's RAM, from {} to {}", length,
                    address, page_size, page_size + memory_size - 1);
    }
    set_paged_number(start_at, address - page_size, section_c);
}

u8 SamEntry::type() const {
    // The top bits mark a file as hidden or protected.
    return bytes_[0] & 0x3F;
}

u32 SamEntry::paged_number(std::size_t offset) const {
    using sam_entry::page_size;
    return (bytes_[offset] & 0x1F) * page_size + word_at(bytes_, offset + 1) % page_size;
}

void SamEntry::set_paged_number(std::size_t offset, u32 number, u16 window) {
    bytes_[offset] = number / sam_entry::page_size;
    set_word_at(bytes_, offset + 1, window + number % sam_entry::page_size);
}

DirectoryEntry SamEntry::describe(int slot) const {
    using namespace sam_entry;
    DirectoryEntry entry{slot, printable_name(bytes().subspan(name_at, sector_count_at - name_at)),
                         type_name(type())};
    const bool starts_itself = bytes_[execute_at] != none;
    if (is_native(type())) {
        entry.size = paged_number(length_at);
    } else if (is_spectrum(type())) {
        entry.size = word_at(bytes_, spectrum_length_at);
        entry.load_address = word_at(bytes_, spectrum_start_at);
    } else if (type() == snapshot) {
        entry.size = 3 * page_size;
    } else {
        entry.size =
            make_word(bytes_[sector_count_at], bytes_[sector_count_at + 1]) * sector_payload;
    }
    if (type() == code) {
        entry.load_address = paged_number(start_at) + page_size;
        entry.execute = starts_itself ? std::optional(paged_number(execute_at)) : std::nullopt;
    } else if (type() == basic && starts_itself) {
        entry.execute = word_at(bytes_, execute_at + 1);
    } else if (type() == screen) {
        entry.screen_mode = (bytes_[details_at] & 3) + 1;
    }
    return entry;
}

std::size_t SamEntry::header_size() const {
    const bool has_header = sam_entry::is_native(type()) || sam_entry::is_spectrum(type());
    return has_header ? sam_entry::header_size : 0;
}

Bytes SamEntry::header() const {
    using namespace sam_entry;
    Bytes header{type()};
    append_bytes(header, bytes().subspan(length_at + 1, 2));
    append_bytes(header, bytes().subspan(start_at + 1, 2));
    header.insert(header.end(), {none, none, bytes_[length_at], bytes_[start_at]});
    return header;
}

ByteView SamEntry::first_link() const {
    return bytes().subspan(sam_entry::first_link_at, 2);
}

ByteView SamEntry::sector_map() const {
    return bytes().subspan(sam_entry::map_at, mapped_sectors / 8);
}

void SamEntry::set_sectors(std::span<const int> indices, ByteView first_link) {
    using namespace sam_entry;
    bytes_[sector_count_at] = high_byte(indices.size());
    bytes_[sector_count_at + 1] = low_byte(indices.size());
    std::ranges::copy(first_link, &bytes_[first_link_at]);
    for (const int index : indices) {
        bytes_[map_at + index / 8] |= 1 << index % 8;
    }
}

int SamEntry::extra_directory_tracks() const {
    using namespace sam_entry;
    constexpr int most = 35;
    const bool labelled = bytes_[label_at] != 0 && bytes_[label_at] != none;
    return labelled && bytes_[extra_tracks_at] <= most ? bytes_[extra_tracks_at] : 0;
}

void SamEntry::keep_disk_details(const SamEntry& old_first_entry) {
    using namespace sam_entry;
    const auto& old = old_first_entry.bytes_;
    std::copy(&old[label_at], &old[flags_at], &bytes_[label_at]);
    set_word_at(bytes_, disk_number_at, word_at(old, disk_number_at));
    bytes_[extra_tracks_at] = old[extra_tracks_at];
}

} // namespace wirewrap
