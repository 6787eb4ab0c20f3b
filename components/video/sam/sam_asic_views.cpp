#include "components/video/sam/sam_asic.hpp"

namespace wirewrap {

std::vector<PaletteEntry> SamAsic::palette() const {
    std::vector<PaletteEntry> entries;
    for (const u8 colour : video_.clut())
        entries.push_back({video_.picture().palette[colour], colour});
    return entries;
}

/// Pages are numbered as in VMPR. Modes 3 and 4 ignore the lowest bit.
std::vector<VideoMode> SamAsic::video_modes() const {
    const auto pages = static_cast<int>(video_.ram_size() / SamPaging::page_size);
    std::vector<VideoMode> modes;
    for (const char* name : {"Mode 1", "Mode 2", "Mode 3", "Mode 4"})
        modes.push_back({name, pages, SamPaging::page_size});
    return modes;
}

VideoMemoryView::Choice SamAsic::on_screen() const {
    return {video_.mode() - 1,
            static_cast<int>(video_.screen_offset() % video_.ram_size() / SamPaging::page_size)};
}

Picture SamAsic::draw_page(Choice choice) const {
    return video_.screen_as(low_byte(choice.mode << 5 | choice.page));
}

} // namespace wirewrap
