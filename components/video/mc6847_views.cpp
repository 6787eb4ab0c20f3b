#include "components/video/mc6847.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr int vdg_text_modes = 2;
constexpr int vdg_colour_count = 12;

/// The two text modes, and then the graphics modes in the order of the GM pins.
constexpr std::array vdg_mode_names = {
    "Text, four blocks",    "Text, six blocks",    "64 x 64, 4 colours",  "128 x 64, 2 colours",
    "128 x 64, 4 colours",  "128 x 96, 2 colours", "128 x 96, 4 colours", "128 x 192, 2 colours",
    "128 x 192, 4 colours", "256 x 192, 2 colours"};

Mc6847Mode vdg_pins_for(int mode, Mc6847Mode pins) {
    pins.graphics = mode >= vdg_text_modes;
    pins.graphics_mode = low_byte(std::max(mode - vdg_text_modes, 0));
    pins.six_blocks = mode == 1;
    return pins;
}

u32 vdg_screen_size(Mc6847Mode pins) {
    Mc6847Painter painter;
    painter.set_mode(pins);
    return painter.line_address(Mc6847Raster::screen_lines - 1) +
           static_cast<u32>(Mc6847Painter::cells / painter.cells_per_byte());
}

} // namespace

std::vector<PaletteEntry> Mc6847::palette() const {
    std::vector<PaletteEntry> entries;
    entries.reserve(vdg_colour_count);
    for (int index = 0; index < vdg_colour_count; ++index)
        entries.push_back({picture().palette[index], index});
    return entries;
}

std::vector<VideoMode> Mc6847::video_modes() const {
    std::vector<VideoMode> modes;
    for (int mode = 0; mode < std::ssize(vdg_mode_names); ++mode) {
        const u32 size = vdg_screen_size(vdg_pins_for(mode, {}));
        modes.push_back({vdg_mode_names[mode],
                         std::max(1, static_cast<int>(raster_.memory().size() / size)), size});
    }
    return modes;
}

VideoMemoryView::Choice Mc6847::on_screen() const {
    const Mc6847Mode pins = mode();
    const auto page = static_cast<int>(start_.value() % memory_.size() / vdg_screen_size(pins));
    const int index = pins.graphics ? vdg_text_modes + pins.graphics_mode : int{pins.six_blocks};
    return {index, std::min(page, video_modes()[index].pages - 1)};
}

Picture Mc6847::draw_page(Choice choice) const {
    constexpr int width = Mc6847Painter::cells * Mc6847Painter::cell_width;
    constexpr int height = Mc6847Raster::screen_lines;
    Picture page{width,
                 height,
                 {0, 0, width, height},
                 picture().pixel_aspect,
                 picture().palette,
                 Bytes(width * height)};
    const Mc6847Mode pins = vdg_pins_for(choice.mode, mode());
    Mc6847Fetcher fetcher = raster_.fetcher();
    fetcher.set_pins(pins, static_cast<u32>(choice.page) * vdg_screen_size(pins));
    for (int y = 0; y < height; ++y)
        fetcher.paint(page.row(y), y, 0, Mc6847Painter::cells, fetcher.line_bytes(y));
    return page;
}

} // namespace wirewrap
