#pragma once

#include "components/video/mc6847_sources.hpp"

namespace wirewrap {

/// What lies round an MC6847: the memories that it reads, and how they reach its mode lines.
struct Mc6847Wiring {
    ByteView memory;
    u32 offset = 0;
    ByteView attributes; ///< empty if no source is one
    u32 attribute_offset = 0;
    ByteView font; ///< empty if there is none
    u32 font_offset = 0;
    u32 font_stride = 16;
    u32 font_codes = 256;
    Mc6847Sources sources;
};

/// Fetches the bytes of an MC6847's lines, and has them painted: a run at a time where the wiring
/// is the usual one, or else cell by cell.
class Mc6847Fetcher {
public:
    explicit Mc6847Fetcher(const Mc6847Wiring& wiring) { rewire(wiring); }

    const Mc6847Wiring& wiring() const { return wiring_; }
    void rewire(const Mc6847Wiring& wiring);
    /// `start` is added to every address.
    void set_pins(Mc6847Mode pins, u32 start);

    u8 border() const { return by_attribute_ ? border_by_attribute() : painter_.border(); }
    int cells_per_byte() const { return painter_.cells_per_byte(); }

    /// The bytes of screen line `y`, valid until the next call.
    const u8* line_bytes(int y) {
        const u32 address = (first_address_ + painter_.line_address(y)) & address_lines_;
        if (address + Mc6847Painter::cells <= wiring_.memory.size()) [[likely]]
            return wiring_.memory.data() + address;
        return gather_line(address);
    }

    /// Paints cells `first` up to `last` of screen line `y`, from that line's bytes.
    void paint(u8* line, int y, int first, int last, const u8* bytes) const {
        if (cell_by_cell_)
            paint_each_cell(line, y, first, last, bytes);
        else
            painter_.paint(line, y, first, last, bytes);
    }

private:
    const u8* gather_line(u32 address);
    u8 attribute(int y, int cell) const;
    u8 glyph_dots(Mc6847Mode mode, u8 code, int cell_line) const;
    u8 border_by_attribute() const;
    void paint_each_cell(u8* line, int y, int first, int last, const u8* bytes) const;
    void paint_graphics_cell(u8* line, int y, int cell, Mc6847Mode mode) const;

    Mc6847Wiring wiring_;
    Mc6847Painter painter_;
    Mc6847Mode pins_;
    u32 start_ = 0;
    u32 first_address_ = 0;
    u32 address_lines_ = 0;
    bool usual_sources_ = true;
    bool by_attribute_ = false;
    bool cell_by_cell_ = false;
    std::array<u8, Mc6847Painter::cells> gathered_{};
};

} // namespace wirewrap
