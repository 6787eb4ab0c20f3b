#include "components/video/mc6847_painter.hpp"

#include "components/video/mc6847_font.hpp"
#include "components/video/pixel_runs.hpp"

namespace wirewrap {

namespace {

namespace vdg {

// The first eight are in the chip's own order: its two sets of four.
enum Colour : u8 {
    green,
    yellow,
    blue,
    red,
    buff,
    cyan,
    magenta,
    orange,
    black,
    dark_green,
    bright_orange,
    dark_orange
};

constexpr std::array<u32, 12> colours = {0x30D200, 0xC1E500, 0x4C3AB4, 0x9A3236,
                                         0xBFC8AD, 0x41AF71, 0xC84EF0, 0xD47F00,
                                         0x263016, 0x007C00, 0xFFB700, 0x6B2700};

constexpr int screen_lines = 192;

/// The row of memory that each screen line shows, when rows are Height lines high.
template <int Height>
constexpr auto rows_of_lines = [] {
    std::array<u8, screen_lines> rows{};
    for (int y = 0; y < screen_lines; ++y)
        rows[y] = static_cast<u8>(y / Height);
    return rows;
}();

/// Four pixels of two bits, each two wide.
constexpr auto four_colour_pixels = [] {
    std::array<u64, 256> pixels{};
    for (unsigned byte = 0; byte < pixels.size(); ++byte)
        for (int x = 0; x < 8; ++x)
            pixels[byte] |= u64{byte >> (6 - x / 2 * 2) & 3} << (8 * x);
    return pixels;
}();

} // namespace vdg

} // namespace

void Mc6847Painter::fill_palette(Picture& picture, bool monochrome) {
    for (std::size_t index = 0; index < vdg::colours.size(); ++index) {
        const u8 red = low_byte(vdg::colours[index] >> 16);
        const u8 green = high_byte(vdg::colours[index]);
        const u8 blue = low_byte(vdg::colours[index]);
        const u8 grey = low_byte((299 * red + 587 * green + 114 * blue) / 1000);
        picture.palette[index] = monochrome ? rgba(grey, grey, grey) : rgba(red, green, blue);
    }
}

void Mc6847Painter::set_mode(Mc6847Mode mode) {
    mode_ = mode;
    const int gm = mode.graphics_mode;
    cells_per_byte_ = mode.graphics && (gm == 0 || (bit(gm, 0) && gm != 7)) ? 2 : 1;
    line_rows_ = !mode.graphics ? vdg::rows_of_lines<mc6847_font::cell_height>.data()
                 : gm < 3       ? vdg::rows_of_lines<3>.data()
                 : gm < 5       ? vdg::rows_of_lines<2>.data()
                                : vdg::rows_of_lines<1>.data();
}

u8 Mc6847Painter::border() const {
    return !mode_.graphics ? vdg::black : mode_.second_colours ? vdg::buff : vdg::green;
}

void Mc6847Painter::paint_text(u8* line, int y, int first, int last, const u8* bytes) const {
    const int cell_line = y - line_rows_[y] * mc6847_font::cell_height;
    const auto& glyph_lines = mc6847_font::lines[cell_line];
    const u8 bright = mode_.second_colours ? vdg::bright_orange : vdg::green;
    const u8 dark = mode_.second_colours ? vdg::dark_orange : vdg::dark_green;
    // Each pair of bits is a left and a right block, from the top down.
    const int block_shift = mode_.six_blocks ? 4 - cell_line / 4 * 2 : 2 - cell_line / 6 * 2;
    constexpr std::array<u8, 4> block_bits = {0x00, 0x0F, 0xF0, 0xFF};

    u8* target = line + first * cell_width;
    for (int cell = first; cell < last; ++cell) {
        const u8 byte = bytes[cell];
        if (bit(byte, 7)) {
            const u8 colour =
                mode_.six_blocks ? (mode_.second_colours ? 4 : 0) | byte >> 6 : byte >> 4 & 7;
            target = put_pixels(
                target, two_colour_pixels(block_bits[byte >> block_shift & 3], colour, vdg::black));
        } else {
            const u8 bits = glyph_lines[byte & 0x3F] ^ (bit(byte, 6) ? 0xFF : 0x00);
            target = put_pixels(target, two_colour_pixels(bits, bright, dark));
        }
    }
}

void Mc6847Painter::paint_wide(u8* line, int first, int last, const u8* bytes) const {
    const u8 lit = border();
    const u8 unlit = mode_.second_colours ? vdg::black : vdg::dark_green;
    u8* target = line + first * cell_width;
    for (int cell = first; cell < last; ++cell) {
        const u8 nibble = bit(cell, 0) ? bytes[cell / 2] & 0x0F : bytes[cell / 2] >> 4;
        const u8 two_pixels_doubled = (nibble >> 2) * 0x50 | (nibble & 3) * 0x05;
        target =
            put_pixels(target, mode_.graphics_mode == 0
                                   ? vdg::four_colour_pixels[two_pixels_doubled] | eight_pixels(lit)
                                   : two_colour_pixels(doubled_bits[nibble], lit, unlit));
    }
}

void Mc6847Painter::paint_graphics(u8* line, int first, int last, const u8* bytes) const {
    const u8 lit = border();
    u8* target = line + first * cell_width;
    if (mode_.graphics_mode == 7) {
        const u8 unlit = mode_.second_colours ? vdg::black : vdg::dark_green;
        for (int cell = first; cell < last; ++cell)
            target = put_pixels(target, two_colour_pixels(bytes[cell], lit, unlit));
    } else {
        for (int cell = first; cell < last; ++cell)
            target = put_pixels(target, vdg::four_colour_pixels[bytes[cell]] | eight_pixels(lit));
    }
}

} // namespace wirewrap
