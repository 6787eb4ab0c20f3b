#include "components/video/char_display.hpp"

namespace wirewrap {

PartType CharDisplay::declare() {
    constexpr int most = Memory::max_size;
    return Declare<CharDisplay>("char_display", "A screen of characters, made of counters and a "
                                                "font. `screen` and `expect` can read it.")
        .clock("The dot clock")
        .integer("line_length", 16, 4096, {}, "Dots in a whole line, with its blanking")
        .integer("lines", 16, 1024, {}, "Lines in a whole frame, such as 312 or 262")
        .integer("columns", 1, 256, {}, "Characters in a row")
        .integer("rows", 1, 256, {}, "Rows on the screen")
        .integer("cell_width", 2, 16, 8, "Dots across a character")
        .integer("cell_height", 1, 32, 8, "Lines down a character")
        .part("memory", "The RAM that holds the codes, or a window on one. Addresses wrap round it")
        .size("offset", 0, most, 0, "Where in that RAM the first row starts")
        .integer("stride", 1, 0x10000, {}, "Bytes from one row to the next. Default: columns")
        .optional()
        .part("font", "The ROM or RAM that holds the glyphs. Default: ASCII, of our own drawing")
        .optional()
        .part("upper_font", "Another, from its start, for the codes from 128")
        .optional()
        .size("font_offset", 0, most, 0, "Where in its memory the font starts")
        .integer("font_codes", 1, 256, 256, "Glyphs in the font, or in a page of it; codes wrap")
        .integer("font_stride", 1, 256, {},
                 "Bytes from one glyph to the next. Default: cell_height, up to a power of two")
        .optional()
        .integer("font_line_stride", 1, 0x10000, 1, "Bytes from one line of a glyph to the next")
        .integer("font_lines", 1, 32, {}, "Lines that a glyph has; the rest of its cell is blank")
        .optional()
        .integer("leftmost_bit", 0, 15, 7, "The bit of a font's byte that is a cell's first dot")
        .flag("mirrored", false, "The font's bytes are reversed first, for bit 0 on the left")
        .integer("inverse_bit", 0, 7, {}, "The bit of a code that inverts it")
        .optional()
        .integer("block_bit", 0, 7, {}, "The bit of a code that makes its low bits blocks")
        .optional()
        .integer("block_rows", 1, 4, 3, "Pairs of blocks down a cell")
        .choice("block_order", {"low_first", "high_first"},
                "Whether the top left block is bit 0, or the highest of the blocks' bits")
        .part("attributes", "A RAM with a byte for each cell; it may be `memory` again")
        .optional()
        .size("attribute_offset", 0, most, 0, "Where in that RAM the first row starts")
        .integer("ink_bits", 0, 255, 0, "The attribute's bits that give the ink, such as 0xF0")
        .integer("paper_bits", 0, 255, 0, "Those that give the paper")
        .integer("inverse_bits", 0, 255, 0, "Those that invert the cell")
        .list("palette", "Colours as \"#RRGGBB\", from 0. Default: black, then white")
        .optional()
        .integer("frame_start", 0, 1023, {},
                 "The line, from the screen's first, at which `frame` falls. Default: its end")
        .optional()
        .integer("frame_lines", 1, 1023, {},
                 "Lines for which `frame` is low. Default: until the screen starts again")
        .optional()
        .number("pixel_aspect", 0.25, 4, {}, "A dot's width over its height. Default: as on a TV")
        .optional()
        .text("characters", "", CharacterSet::parameter_help)
        .input("start", &CharDisplay::start_, "Added to the address of each cell", 16)
        .input("font_page", &CharDisplay::font_page_, "Picks a set of font_codes glyphs", 4)
        .input("ink", &CharDisplay::ink_, "The colour of a dot; 1 if it is not wired", 8)
        .input("paper", &CharDisplay::paper_, "The colour between dots", 8)
        .input("border", &CharDisplay::border_, "The colour round the screen", 8)
        .input("invert", &CharDisplay::invert_, "High inverts every cell")
        .input("wide", &CharDisplay::wide_, "High shows the even cells, at twice the width")
        .input("blank", &CharDisplay::blank_, "High shows only the border's colour")
        .open_collector("frame", &CharDisplay::frame_, "Low for frame_lines of each frame")
        .output("line", &CharDisplay::line_, "Low between the last cell of a line and the next");
}

CharDisplay::CharDisplay(const PartContext& context)
    : Part(context), clock_(context.clock()), raster_(context, [this] { before_change(); }),
      characters_(context.text("characters")) {
    const int lines = raster_.lines();
    const int first =
        context.has("frame_start") ? context.integer("frame_start") : picture().screen.height;
    if (first >= lines)
        context.refuse("frame_start", fmt::format("a frame has only {} lines", lines));
    pulse_start_ = (picture().screen.y + first) % lines;
    pulse_lines_ = context.has("frame_lines") ? context.integer("frame_lines") : lines - first;
    if (pulse_lines_ >= lines)
        context.refuse("frame_lines", fmt::format("it must be fewer than a frame's {}", lines));

    const double frames_a_second = clock_.frequency().hertz() / raster_.frame_length();
    if (frames_a_second < 20 || frames_a_second > 200)
        context.refuse("clock", fmt::format("with line_length and lines it makes {:.4g} frames a "
                                            "second; it must make 20 to 200",
                                            frames_a_second));
    raster_.watch_memories(*this);
}

int CharDisplay::position() const {
    const i64 dots = clock_.cycles_at(now()).count - frames_ * raster_.frame_length();
    return static_cast<int>(std::min<i64>(dots, raster_.frame_length()));
}

int CharDisplay::lines_since_frame_pulse(int position) const {
    return (position / raster_.line_length() + raster_.lines() - pulse_start_) % raster_.lines();
}

Beam CharDisplay::beam() const {
    const int dot = position() % raster_.line_length();
    return {.line = lines_since_frame_pulse(position()),
            .cycle = dot,
            .x = picture().screen.x + dot,
            .y = position() / raster_.line_length()};
}

std::vector<std::string> CharDisplay::rows() const {
    std::vector<std::string> rows;
    for (int y = 0; y < raster_.rows(); ++y) {
        std::u32string row;
        for (int x = 0; x < raster_.columns(); x += wide_.high() ? 2 : 1)
            row.push_back(characters_[raster_.code_at(x, y)]);
        rows.push_back(encode_utf8(row));
    }
    return rows;
}

std::vector<PaletteEntry> CharDisplay::palette() const {
    std::vector<PaletteEntry> entries;
    entries.reserve(raster_.colour_count());
    for (int index = 0; index < raster_.colour_count(); ++index)
        entries.push_back({picture().palette[index], index});
    return entries;
}

void CharDisplay::take_pins() {
    raster_.pins = {start_.value(),
                    font_page_.value(),
                    low_byte(ink_.value()),
                    low_byte(paper_.value()),
                    low_byte(border_.value()),
                    invert_.high(),
                    wide_.high(),
                    blank_.high()};
}

void CharDisplay::on_pin() {
    before_change();
    take_pins();
}

void CharDisplay::power_on() {
    pass_milestone();
}

/// The next edge of a pin that is wired, or else the end of the frame.
void CharDisplay::book_milestone() {
    const int at = position();
    const int length = raster_.line_length();
    int next = raster_.frame_length();
    const auto consider = [&](int edge) { next = edge > at ? std::min(next, edge) : next; };
    consider(pulse_start_ * length);
    consider((pulse_start_ + pulse_lines_) % raster_.lines() * length);
    if (line_.wired()) {
        consider(at - at % length + picture().screen.width);
        consider(at - at % length + length);
    }
    milestone_due_.at(clock_.time_of(Cycles{frames_ * raster_.frame_length() + next}));
}

void CharDisplay::pass_milestone() {
    if (position() == raster_.frame_length()) {
        raster_.draw_to(position());
        raster_.start_frame();
        ++frames_;
        announce_frame();
    }
    book_milestone();
    frame_.set(lines_since_frame_pulse(position()) >= pulse_lines_);
    if (line_.wired())
        line_.set(position() % raster_.line_length() < picture().screen.width);
}

void CharDisplay::serialize(Archive& archive) {
    raster_.serialize(archive);
}

void CharDisplay::restored() {
    frames_ = clock_.cycles_at(now()).count / raster_.frame_length();
    raster_.refresh();
    take_pins();
    book_milestone();
}

} // namespace wirewrap
