#pragma once

#include "components/core/picture.hpp"

namespace wirewrap {

/// Turns the bytes that the SAM's ASIC fetches into pixels, through the colour look-up table.
class SamPainter {
public:
    static constexpr int cell_width = 16;
    static constexpr u8 black = 0;

    static void fill_palette(Picture& picture);

    const std::array<u8, 16>& clut() const { return clut_; }
    void set_colour(int index, u8 colour);
    /// `mode_3_bank` chooses which four entries that mode uses.
    void set_mode(int mode, int mode_3_bank);
    void set_flash(bool swapped) { flash_ = swapped; }

    /// The CLUT index that one pixel of a mode 1 or 2 cell shows.
    int ink_or_paper(u8 attribute, bool set) const;
    /// Mode 3's two bits reach the CLUT crossed over.
    int mode_3_index(unsigned bits) const {
        return mode_3_bank_ * 4 + (bits & 1) * 2 + (bits >> 1 & 1);
    }

    /// Modes 1 and 2: a byte of pixels and an attribute for each cell.
    void paint_attributed(u8* target, const u8* data, const u8* attributes, int cells) const;
    /// Modes 3 and 4: four bytes for each cell.
    void paint_packed(u8* target, const u8* data, int cells) const;

private:
    void tabulate_nibbles();

    std::array<u8, 16> clut_{};
    // In modes 3 and 4 a nibble is two pixels of the picture.
    std::array<u8, 16> left_pixels_{};
    std::array<u8, 16> right_pixels_{};
    int mode_ = 1;
    int mode_3_bank_ = 0;
    bool flash_ = false;
};

} // namespace wirewrap
