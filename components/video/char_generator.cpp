#include "components/video/char_generator.hpp"

#include "components/video/ascii_font.hpp"

#include <bit>

namespace wirewrap {

namespace {

u8 optional_code_bit(const PartContext& context, std::string_view key) {
    return context.has(key) ? 1 << context.integer(key) : 0;
}

u8 mirrored_byte(u8 byte) {
    u8 mirrored = 0;
    for (int number = 0; number < 8; ++number)
        mirrored |= bit(byte, number) << (7 - number);
    return mirrored;
}

} // namespace

CharGenerator::CharGenerator(const PartContext& context, const std::function<void()>& before_change)
    : cell_width_(context.integer("cell_width")), cell_height_(context.integer("cell_height")),
      font_offset_(context.integer("font_offset")), font_codes_(context.integer("font_codes")),
      glyph_stride_(context.has("font_stride") ? context.integer("font_stride")
                                               : std::bit_ceil<u32>(cell_height_)),
      line_stride_(context.integer("font_line_stride")),
      glyph_lines_(context.has("font_lines") ? context.integer("font_lines")
                   : line_stride_ == 1       ? static_cast<int>(glyph_stride_)
                                             : cell_height_),
      leftmost_bit_(context.integer("leftmost_bit")), mirrored_(context.flag("mirrored")),
      inverse_bits_(optional_code_bit(context, "inverse_bit")),
      block_bits_(optional_code_bit(context, "block_bit")),
      block_rows_(context.integer("block_rows")),
      blocks_from_top_bit_(context.text("block_order") == "high_first") {
    if (context.has("font"))
        font_.emplace(context, "font", before_change);
    if (context.has("upper_font"))
        upper_font_.emplace(context, "upper_font", before_change);
    if (font_ && font_offset_ >= font_->size())
        context.refuse("font_offset",
                       fmt::format("the font's memory has only {} bytes", font_->size()));
}

void CharGenerator::watch_fonts(MemoryWatcher& watcher) const {
    for (const auto* font : {&font_, &upper_font_})
        if (font->has_value())
            (*font)->watch(watcher);
}

void CharGenerator::refresh() {
    for (auto* font : {&font_, &upper_font_})
        if (font->has_value())
            (*font)->refresh();
}

u16 CharGenerator::dots(u8 code, int line, u32 font_page) const {
    const u16 plain = (code & block_bits_) != 0
                          ? block_dots(code, line)
                          : glyph_dots(code & ~inverse_bits_, line, font_page);
    return (code & inverse_bits_) != 0 ? ~plain : plain;
}

u16 CharGenerator::glyph_dots(u8 code, int line, u32 font_page) const {
    constexpr u8 upper_half = 0x80;
    const bool upper = upper_font_ && code >= upper_half;
    if (!font_ && !upper)
        return own_glyph_dots(code % font_codes_, line);
    if (line >= glyph_lines_)
        return 0;
    const ByteView font = upper ? upper_font_->bytes() : font_->bytes();
    const u32 glyph = upper ? code - upper_half : font_page * font_codes_ + code % font_codes_;
    const u32 at = (upper ? 0 : font_offset_) + glyph * glyph_stride_ + line * line_stride_;
    const u8 byte = font[at < font.size() ? at : at % font.size()];
    return static_cast<u16>((mirrored_ ? mirrored_byte(byte) : byte) << (15 - leftmost_bit_));
}

/// A smaller cell loses the blank lines above a glyph, and the blank columns to its left.
u16 CharGenerator::own_glyph_dots(u32 code, int line) const {
    constexpr int blank_lines = 3;
    constexpr int blank_columns = 2;
    line += std::clamp(ascii_font::cell_height - cell_height_, 0, blank_lines);
    if (line >= ascii_font::cell_height)
        return 0;
    const u8 byte = ascii_font::glyphs[code % ascii_font::glyphs.size()][line];
    return static_cast<u16>(byte << (8 + std::clamp(8 - cell_width_, 0, blank_columns)));
}

/// Each pair of bits is a left and a right block.
u16 CharGenerator::block_dots(u8 code, int line) const {
    const int row = line * block_rows_ / cell_height_;
    const int left = blocks_from_top_bit_ ? 2 * (block_rows_ - row) - 1 : 2 * row;
    const int right = blocks_from_top_bit_ ? left - 1 : left + 1;
    const u16 right_dots = 0xFFFF >> (cell_width_ / 2);
    return (bit(code, left) ? ~right_dots : 0) | (bit(code, right) ? right_dots : 0);
}

} // namespace wirewrap
