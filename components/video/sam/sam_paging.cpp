#include "components/video/sam/sam_paging.hpp"

#include "components/video/sam/sam_video.hpp"

namespace wirewrap {

namespace {
constexpr int lmpr_ram_in_a = 5;
constexpr int lmpr_rom_in_d = 6;
constexpr int lmpr_protect_a = 7;
constexpr int hmpr_external = 7;
} // namespace

SamPaging::SamPaging(Memory& ram, Memory& rom, Memory* external, const WaitTable& waits,
                     SamVideo& video)
    : waits_(waits), video_(video) {
    fit({&ram, 0, ram.size()}, {&rom, 0, rom.size()},
        {external, 0, external != nullptr ? external->size() : 0});
}

void SamPaging::fit(Fitted ram, Fitted rom, Fitted external) {
    ram_ = ram;
    rom_ = rom;
    external_ = external;
    follow_screen();
}

SamPaging::Section SamPaging::internal_page(unsigned page, bool writable) const {
    const u32 offset = page % 32 * page_size;
    if (offset >= ram_.size)
        return {.internal = true};
    const u32 screen_end = video_.screen_offset() + video_.screen_size();
    const bool shown = offset >= video_.screen_offset() && offset < screen_end;
    return {ram_.memory, ram_.base + offset, writable, true,
            shown ? std::min(screen_end - offset, page_size) : 0};
}

SamPaging::Section SamPaging::external_page(unsigned page) const {
    if (page * page_size >= external_.size)
        return {};
    return {external_.memory, external_.base + page * page_size, true};
}

SamPaging::Section SamPaging::choose(int section) const {
    const auto& [lmpr, hmpr, external_pages] = registers_;
    if (section == 0)
        return bit(lmpr, lmpr_ram_in_a) ? internal_page(lmpr, !bit(lmpr, lmpr_protect_a))
                                        : Section{rom_.memory, rom_.base};
    if (section == 1)
        return internal_page(lmpr + 1);
    if (bit(hmpr, hmpr_external))
        return external_page(external_pages[section - 2]);
    if (section == 2)
        return internal_page(hmpr);
    return bit(lmpr, lmpr_rom_in_d) ? Section{rom_.memory, rom_.base + page_size}
                                    : internal_page(hmpr + 1);
}

void SamPaging::set(Registers registers) {
    registers_ = registers;
    follow_screen();
}

void SamPaging::follow_screen() {
    for (int index = 0; index < 4; ++index) {
        const Section section = choose(index);
        if (section == sections_[index])
            continue;
        sections_[index] = section;
        remap(index * page_size, (index + 1) * page_size - 1);
    }
}

u8 SamPaging::peek(u32 address) const {
    const Section& section = sections_[address / page_size];
    return section.memory != nullptr ? section.memory->peek(section.offset + address % page_size)
                                     : 0xFF;
}

void SamPaging::write(u32 address, u8 value) {
    const Section& section = sections_[address / page_size];
    const u32 in_page = address % page_size;
    if (!section.writable)
        return;
    if (in_page < section.screen_bytes)
        video_.before_write(section.offset - ram_.base + in_page);
    section.memory->write(section.offset + in_page, value);
}

Region SamPaging::region(u32 address) {
    const Section& section = sections_[address / page_size];
    const u32 in_page = address % page_size;
    const bool shown = in_page < section.screen_bytes;
    Region region =
        section.memory != nullptr ? section.memory->region(section.offset + in_page) : Region{};
    region.length = (shown ? section.screen_bytes : page_size) - in_page;
    region.direct_write = region.direct_write && section.writable && !shown;
    region.waits = section.internal ? &waits_ : nullptr;
    return region;
}

void SamPaging::serialize(Archive& archive) {
    archive.field("lmpr", registers_.lmpr);
    archive.field("hmpr", registers_.hmpr);
    archive.field("external_pages", registers_.external_pages);
}

} // namespace wirewrap
