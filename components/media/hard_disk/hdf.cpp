#include "components/media/hard_disk/hdf.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>

namespace wirewrap::hdf {

namespace {

constexpr u8 newest_version = 0x11;
constexpr std::size_t version_offset = 7;
constexpr std::size_t flags_offset = 8;
constexpr std::size_t data_offset_offset = 9;
constexpr std::size_t identity_offset = 22;

/// Where things are in the answer to IDENTIFY, in bytes.
enum IdentityField : u8 {
    identity_kind = 0,
    identity_cylinders = 2,
    identity_heads = 6,
    identity_sectors = 12,
    identity_serial = 20,
    identity_model = 54,
    identity_multiple = 94,
    identity_abilities = 98,
    identity_sector_count = 120,
};

Geometry usual_geometry(u32 sector_count) {
    constexpr u32 most_cylinders = 16383;
    const bool large = sector_count > most_cylinders * 8 * 32;
    const u16 heads = large ? 16 : 8;
    const u16 sectors = large ? 63 : 32;
    return {static_cast<u16>(std::clamp(sector_count / heads / sectors, 1U, most_cylinders)), heads,
            sectors};
}

} // namespace

Header::Header(u32 sector_count)
    : bytes_(to_bytes(as_bytes(signature))), sector_count_(sector_count) {
    bytes_.resize(identity_offset + sector_size);
    bytes_[version_offset] = newest_version;
    set_word_at(bytes_, data_offset_offset, bytes_.size());

    Sector answer = identity();
    constexpr u16 fixed_disk = 0x0040;
    set_word_at(answer, identity_kind, fixed_disk);
    std::fill(&answer[identity_serial], &answer[identity_multiple], ' ');
    std::fill_n(&answer[identity_serial + 20], 6, 0);
    // ATA puts the first of each two letters in the high byte.
    for (std::size_t index = 0; const char letter : std::string_view("wirewrap disk"))
        answer[identity_model + (index++ ^ 1)] = letter;
    std::ranges::copy(answer, &bytes_[identity_offset]);
}

Header::Header(ByteView start, u64 file_size) {
    if (!has_signature(start, signature))
        throw Error("it is not an HDF image");
    const ByteView fixed = ByteReader(start).take(identity_offset);
    if (bit(fixed[flags_offset], 0))
        throw Error(
            "it holds only half of each sector, for an 8-bit interface of another computer");
    if (bit(fixed[flags_offset], 1))
        throw Error("it is of a CD-ROM, not of a hard disk");
    const std::size_t size = word_at(fixed, data_offset_offset);
    if (size < identity_offset || file_size < size + sector_size)
        throw Error("it has no sectors; fetch or copy it again");
    bytes_ = to_bytes(ByteReader(start).take(size));
    sector_count_ = static_cast<u32>(std::min<u64>((file_size - size) / sector_size, most_sectors));
}

Header Header::raw(u64 file_size) {
    if (file_size == 0 || file_size % sector_size != 0)
        throw Error("it is not an HDF image, nor whole sectors of {} bytes", sector_size);
    Header header(static_cast<u32>(std::min<u64>(file_size / sector_size, most_sectors)));
    header.bytes_.clear();
    return header;
}

std::optional<Geometry> Header::recorded_geometry() const {
    const auto recorded = [&](std::size_t field) -> u16 {
        const std::size_t at = identity_offset + field;
        return at + 2 <= bytes_.size() ? word_at(bytes_, at) : 0;
    };
    const Geometry found{recorded(identity_cylinders), recorded(identity_heads),
                         recorded(identity_sectors)};
    const bool possible = found.cylinders > 0 && found.heads > 0 && found.heads <= 16 &&
                          found.sectors > 0 && found.sectors <= 255;
    return possible ? std::optional(found) : std::nullopt;
}

u32 Header::recorded_sector_count() const {
    const auto [cylinders, heads, sectors] = recorded_geometry().value_or(Geometry{});
    const u32 cylinder_size = u32{heads} * sectors;
    // A disk of under one cylinder can only be described as one.
    return cylinders > 1 ? cylinders * cylinder_size : 0;
}

Geometry Header::geometry() const {
    return recorded_geometry().value_or(usual_geometry(sector_count_));
}

Sector Header::identity() const {
    Sector answer{};
    if (is_raw()) {
        answer = Header(sector_count_).identity();
        set_word_at(answer, identity_kind, card_identity);
        return answer;
    }
    std::ranges::copy(ByteReader(ByteView(bytes_).subspan(identity_offset)).take_up_to(sector_size),
                      answer.begin());
    const auto [cylinders, heads, sectors] = geometry();
    set_word_at(answer, identity_cylinders, cylinders);
    set_word_at(answer, identity_heads, heads);
    set_word_at(answer, identity_sectors, sectors);
    constexpr u16 up_to_16_sectors = 0x8010;
    constexpr u16 has_lba = 0x0200;
    set_word_at(answer, identity_multiple, up_to_16_sectors);
    set_word_at(answer, identity_abilities, has_lba);
    set_word_at(answer, identity_sector_count, sector_count_);
    set_word_at(answer, identity_sector_count + 2, sector_count_ >> 16);
    return answer;
}

} // namespace wirewrap::hdf
