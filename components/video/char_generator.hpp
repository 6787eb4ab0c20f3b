#pragma once

#include "components/core/memory_view.hpp"

#include <optional>

namespace wirewrap {

/// The dots of a character display's codes: from a font in memory or its own, as block graphics,
/// and inverted by a bit of the code.
class CharGenerator {
public:
    /// `before_change` is called before a window moves the font.
    CharGenerator(const PartContext& context, const std::function<void()>& before_change);

    int cell_width() const { return cell_width_; }
    int cell_height() const { return cell_height_; }
    void watch_fonts(MemoryWatcher& watcher) const;
    void refresh();

    /// One line of a cell, with the leftmost dot in bit 15.
    u16 dots(u8 code, int line, u32 font_page) const;

private:
    u16 glyph_dots(u8 code, int line, u32 font_page) const;
    u16 own_glyph_dots(u32 code, int line) const;
    u16 block_dots(u8 code, int line) const;

    int cell_width_;
    int cell_height_;
    std::optional<MemoryView> font_;
    std::optional<MemoryView> upper_font_;
    u32 font_offset_;
    u32 font_codes_;
    u32 glyph_stride_;
    u32 line_stride_;
    int glyph_lines_;
    int leftmost_bit_;
    bool mirrored_;
    u8 inverse_bits_;
    u8 block_bits_;
    int block_rows_;
    bool blocks_from_top_bit_;
};

} // namespace wirewrap
