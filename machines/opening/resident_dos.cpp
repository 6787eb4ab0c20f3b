#include "machines/opening/resident_dos.hpp"

#include "components/glue/ram.hpp"
#include "components/video/sam/sam_asic.hpp"
#include "machines/roms/firmware_dos.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Offsets in page 0 of the system variables, by the technical manual's names.
namespace sam_system {
constexpr u32 alloct = 0x1100;
constexpr u32 sldev = 0x1A06;
constexpr u32 slnum = 0x1A07;
constexpr u32 dosflg = 0x1BC2;
constexpr u32 flags = 0x1C3B;
constexpr int running_bit = 7;

constexpr u32 page_size = 0x4000;
constexpr u32 page_count = 32;
constexpr u8 owner_basic = 0x40;
constexpr u8 owner_dos = 0x60;
constexpr u8 end_of_table = 0xFF;

/// Offsets in the DOS's page; see machines/firmware/sam-dos.
constexpr u32 file_start = 9;
constexpr u32 is_borrowed = 0x21F;
} // namespace sam_system

bool sam_basic_waits(ByteView ram) {
    using namespace sam_system;
    return ram[alloct] == owner_basic && ram[alloct + page_count] == end_of_table &&
           ram[sldev] != 0 && !bit(ram[flags], running_bit);
}

/// The last that nobody owns, as BOOT would choose; but not if a program has used it all the same.
std::optional<u32> page_for_sam_dos(ByteView ram) {
    using namespace sam_system;
    for (auto page = static_cast<u32>(std::min<std::size_t>(page_count, ram.size() / page_size));
         --page > 0;)
        if (ram[alloct + page] == 0 &&
            std::ranges::count(ram.subspan(std::size_t{page} * page_size, page_size), 0) ==
                page_size)
            return page;
    return std::nullopt;
}

} // namespace

DosOffer offer_resident_dos(Machine& machine) {
    using namespace sam_system;
    auto* ram = dynamic_cast<Ram*>(machine.board().find("ram"));
    if (ram == nullptr || ram->size() < page_size || machine.board().all<SamAsic>().empty() ||
        has_firmware_dos(machine))
        return DosOffer::not_needed;
    if (!sam_basic_waits(ram->bytes()))
        return DosOffer::too_early;
    const std::optional<u32> page = page_for_sam_dos(ram->bytes());
    if (ram->peek(dosflg) != 0 || ram->peek(sldev) != 'T' || !page)
        return DosOffer::not_needed;

    u32 address = *page * page_size + file_start;
    for (const u8 byte : builtin_sam_dos())
        ram->poke(address++, byte);
    ram->poke(*page * page_size + is_borrowed, 1);
    ram->poke(alloct + *page, owner_dos);
    ram->poke(dosflg, low_byte(*page));
    ram->poke(sldev, 'D');
    ram->poke(slnum, 1);
    return DosOffer::taken;
}

} // namespace wirewrap
