#pragma once

#include "components/core/picture.hpp"

namespace wirewrap {

/// The levels on an MC6847's mode pins.
struct Mc6847Mode {
    bool graphics = false;
    bool second_colours = false;
    u8 graphics_mode = 0;
    bool six_blocks = false; ///< INT/EXT, which in text picks the outside font
    bool inverse = false;    ///< these two count only in `text_cell`
    bool blocks = false;
};

/// Turns the bytes that an MC6847 fetches into pixels. A line of the screen is 32 cells of eight.
class Mc6847Painter {
public:
    static constexpr int cells = 32;
    static constexpr int cell_width = 8;

    /// In the order of the picture's palette.
    static constexpr std::array<std::string_view, 12> colour_names = {
        "green",   "yellow", "blue",  "red",        "buff",          "cyan",
        "magenta", "orange", "black", "dark_green", "bright_orange", "dark_orange"};

    static void fill_palette(Picture& picture, bool monochrome);

    static u32 luminance_of(u32 colour);

    void set_mode(Mc6847Mode mode);

    u8 border() const;
    /// 2 in the modes that fetch only 16 bytes a line.
    int cells_per_byte() const { return cells_per_byte_; }
    /// The address of the first byte that screen line `y` shows.
    u32 line_address(int y) const { return line_rows_[y] * (cells / cells_per_byte_); }

    /// One cell of text or blocks, in a mode of its own. `dots` are those of the glyph's line.
    static u64 text_cell(Mc6847Mode mode, int cell_line, u8 byte, u8 dots);

    /// Paints cells `first` up to `last` of screen line `y`, from that line's bytes. In text,
    /// D6 is taken to be wired to INV and D7 to A/S, as is usual.
    void paint(u8* line, int y, int first, int last, const u8* bytes) const {
        if (!mode_.graphics)
            paint_text(line, y, first, last, bytes);
        else if (cells_per_byte_ == 2)
            paint_wide(line, first, last, bytes);
        else
            paint_graphics(line, first, last, bytes);
    }

private:
    void paint_text(u8* line, int y, int first, int last, const u8* bytes) const;
    void paint_wide(u8* line, int first, int last, const u8* bytes) const;
    void paint_graphics(u8* line, int first, int last, const u8* bytes) const;

    Mc6847Mode mode_;
    int cells_per_byte_ = 1;
    const u8* line_rows_ = nullptr;
};

} // namespace wirewrap
