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

/// How one line of a text cell looks in one mode.
class TextLine {
public:
    TextLine(Mc6847Mode mode, int cell_line)
        : six_blocks_(mode.six_blocks), first_colour_(mode.second_colours ? buff : green),
          bright_(mode.second_colours ? bright_orange : green),
          dark_(mode.second_colours ? dark_orange : dark_green),
          block_shift_(mode.six_blocks ? 4 - cell_line / 4 * 2 : 2 - cell_line / 6 * 2) {}

    u64 glyph(u8 dots, bool inverse) const {
        return two_colour_pixels(dots ^ (inverse ? 0xFF : 0x00), bright_, dark_);
    }

    /// Each pair of bits is a left and a right block, from the top down; above them is the colour.
    u64 blocks(u8 byte) const {
        static constexpr std::array<u8, 4> block_bits = {0x00, 0x0F, 0xF0, 0xFF};
        const u8 colour = six_blocks_ ? first_colour_ | byte >> 6 : byte >> 4 & 7;
        return two_colour_pixels(block_bits[byte >> block_shift_ & 3], colour, black);
    }

private:
    bool six_blocks_;
    u8 first_colour_;
    u8 bright_;
    u8 dark_;
    int block_shift_;
};

} // namespace vdg

} // namespace

void Mc6847Painter::fill_palette(Picture& picture, bool monochrome) {
    for (std::size_t index = 0; index < vdg::colours.size(); ++index) {
        const u8 red = low_byte(vdg::colours[index] >> 16);
        const u8 green = high_byte(vdg::colours[index]);
        const u8 blue = low_byte(vdg::colours[index]);
        const u32 colour = rgba(red, green, blue);
        picture.palette[index] = monochrome ? luminance_of(colour) : colour;
    }
}

u32 Mc6847Painter::luminance_of(u32 colour) {
    const u8 grey = low_byte(
        (299 * low_byte(colour) + 587 * high_byte(colour) + 114 * low_byte(colour >> 16)) / 1000);
    return rgba(grey, grey, grey);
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

u64 Mc6847Painter::text_cell(Mc6847Mode mode, int cell_line, u8 byte, u8 dots) {
    const vdg::TextLine style(mode, cell_line);
    return mode.blocks ? style.blocks(byte) : style.glyph(dots, mode.inverse);
}

void Mc6847Painter::paint_text(u8* line, int y, int first, int last, const u8* bytes) const {
    constexpr int usual_inverse_bit = 6;
    constexpr int usual_blocks_bit = 7;
    const int cell_line = y - line_rows_[y] * mc6847_font::cell_height;
    const auto& glyph_lines = mc6847_font::lines[cell_line];
    const vdg::TextLine style(mode_, cell_line);
    u8* target = line + first * cell_width;
    for (int cell = first; cell < last; ++cell) {
        const u8 byte = bytes[cell];
        target = put_pixels(target, bit(byte, usual_blocks_bit)
                                        ? style.blocks(byte)
                                        : style.glyph(glyph_lines[byte % mc6847_font::glyph_count],
                                                      bit(byte, usual_inverse_bit)));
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
