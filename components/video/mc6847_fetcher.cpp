#include "components/video/mc6847_fetcher.hpp"

#include "components/video/mc6847_font.hpp"
#include "components/video/pixel_runs.hpp"

#include <bit>

namespace wirewrap {

namespace {

/// A memory repeats, as its missing address lines make it. Where one of 6K has no chip, is FF.
u8 vdg_byte_at(ByteView memory, u32 address) {
    address &= std::bit_ceil(memory.size()) - 1;
    return address < memory.size() ? memory[address] : 0xFF;
}

} // namespace

void Mc6847Fetcher::rewire(const Mc6847Wiring& wiring) {
    wiring_ = wiring;
    address_lines_ = static_cast<u32>(std::bit_ceil(wiring.memory.size()) - 1);
    usual_sources_ = wiring.sources.is_usual();
    by_attribute_ = wiring.sources.attributes_choose_graphics();
    set_pins(pins_, start_);
}

void Mc6847Fetcher::set_pins(Mc6847Mode pins, u32 start) {
    pins.graphics = pins.graphics && !by_attribute_;
    pins_ = pins;
    start_ = start;
    first_address_ = wiring_.offset + start;
    painter_.set_mode(pins);
    const bool outside_font = pins.six_blocks && !wiring_.font.empty();
    cell_by_cell_ = !pins.graphics && (!usual_sources_ || outside_font);
}

const u8* Mc6847Fetcher::gather_line(u32 address) {
    for (u8& byte : gathered_)
        byte = vdg_byte_at(wiring_.memory, address++);
    return gathered_.data();
}

/// There is one for each cell of the text screen, in any mode.
u8 Mc6847Fetcher::attribute(int y, int cell) const {
    const u32 index = y / mc6847_font::cell_height * Mc6847Painter::cells + cell;
    return vdg_byte_at(wiring_.attributes, wiring_.attribute_offset + start_ + index);
}

u8 Mc6847Fetcher::glyph_dots(Mc6847Mode mode, u8 code, int cell_line) const {
    if (!mode.six_blocks || wiring_.font.empty())
        return mc6847_font::lines[cell_line][code % mc6847_font::glyph_count];
    if (static_cast<u32>(cell_line) >= wiring_.font_stride)
        return 0;
    const u32 glyph = wiring_.font_offset + code % wiring_.font_codes * wiring_.font_stride;
    return vdg_byte_at(wiring_.font, glyph + cell_line);
}

u8 Mc6847Fetcher::border_by_attribute() const {
    Mc6847Painter painter;
    painter.set_mode(wiring_.sources.mode(pins_, 0, attribute(0, 0)));
    return painter.border();
}

void Mc6847Fetcher::paint_each_cell(u8* line, int y, int first, int last, const u8* bytes) const {
    const int cell_line = y % mc6847_font::cell_height;
    for (int cell = first; cell < last; ++cell) {
        const u8 byte = bytes[cell];
        const Mc6847Mode mode = wiring_.sources.mode(pins_, byte, attribute(y, cell));
        if (mode.graphics)
            paint_graphics_cell(line, y, cell, mode);
        else
            put_pixels(
                line + cell * Mc6847Painter::cell_width,
                Mc6847Painter::text_cell(mode, cell_line, byte, glyph_dots(mode, byte, cell_line)));
    }
}

void Mc6847Fetcher::paint_graphics_cell(u8* line, int y, int cell, Mc6847Mode mode) const {
    Mc6847Painter painter;
    painter.set_mode(mode);
    const int index = cell / painter.cells_per_byte();
    std::array<u8, Mc6847Painter::cells> bytes{};
    bytes[index] = vdg_byte_at(wiring_.memory, first_address_ + painter.line_address(y) + index);
    painter.paint(line, y, cell, cell + 1, bytes.data());
}

} // namespace wirewrap
