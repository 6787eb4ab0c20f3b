#include "components/video/char_raster.hpp"

#include "components/video/config_colour.hpp"
#include "components/video/pixel_runs.hpp"

#include <bit>

namespace wirewrap {

namespace {

constexpr int widest_char_border = 24;

/// The number that these bits of a byte make.
u8 field_of(u8 byte, u8 bits) {
    return (byte & bits) >> std::countr_zero(bits);
}

/// A short list repeats, as a colour line that is not fitted would make it. Returns its length.
int fill_char_palette(const PartContext& context, Picture& picture) {
    std::vector<u32> colours{rgba(0, 0, 0), rgba(0xF0, 0xF0, 0xF0)};
    context.read("palette", [&](const Value& palette) {
        if (palette.list().size() < 2 || palette.list().size() > picture.palette.size())
            throw Error("give 2 to {} colours", picture.palette.size());
        colours.clear();
        for (const Value& colour : palette.list())
            colours.push_back(config_colour(colour));
    });
    for (std::size_t index = 0; index < picture.palette.size(); ++index)
        picture.palette[index] = colours[index % colours.size()];
    return static_cast<int>(colours.size());
}

} // namespace

CharRaster::CharRaster(const PartContext& context, const std::function<void()>& before_change)
    : codes_(context, "memory", before_change), generator_(context, before_change),
      columns_(context.integer("columns")), rows_(context.integer("rows")),
      offset_(context.integer("offset")), attribute_offset_(context.integer("attribute_offset")),
      stride_(context.has("stride") ? context.integer("stride") : columns_),
      ink_bits_(low_byte(context.integer("ink_bits"))),
      paper_bits_(low_byte(context.integer("paper_bits"))),
      attribute_inverse_bits_(low_byte(context.integer("inverse_bits"))),
      line_length_(context.integer("line_length")), lines_(context.integer("lines")) {
    if (context.has("attributes"))
        attributes_.emplace(context, "attributes", before_change);
    else if ((ink_bits_ | paper_bits_ | attribute_inverse_bits_) != 0)
        context.refuse("attributes", "name the memory whose bits give the ink, paper or inverse");

    const int width = columns_ * generator_.cell_width();
    const int height = rows_ * generator_.cell_height();
    if (width >= line_length_)
        context.refuse("line_length",
                       fmt::format("it must be more than the {} dots of a row", width));
    if (height >= lines_)
        context.refuse("lines",
                       fmt::format("it must be more than the {} lines of the rows", height));
    const int side = std::min(widest_char_border, (line_length_ - width) / 2);
    const int top = std::min(widest_char_border, (lines_ - height) / 2);
    // A television shows 52 of a line's 64 microseconds and 288 of 312 lines, at 4 by 3.
    const double aspect = context.has("pixel_aspect")
                              ? context.number("pixel_aspect")
                              : 4.0 / 3 * (lines_ * 288.0 / 312) / (line_length_ * 52.0 / 64);
    picture_ = {width + 2 * side, height + 2 * top, {side, top, width, height}, aspect};
    picture_.pixels.resize(picture_.width * picture_.height);
    colour_count_ = fill_char_palette(context, picture_);
}

void CharRaster::watch_memories(MemoryWatcher& watcher) const {
    codes_.watch(watcher);
    generator_.watch_fonts(watcher);
    if (attributes_)
        attributes_->watch(watcher);
}

void CharRaster::refresh() {
    codes_.refresh();
    generator_.refresh();
    if (attributes_)
        attributes_->refresh();
}

/// The address wraps round the memory, as it does when a start address scrolls the screen.
u8 CharRaster::byte_of(const MemoryView& memory, u32 offset, int column, int row) const {
    const u32 at = offset + pins.start + row * stride_ + column;
    return memory.bytes()[at < memory.size() ? at : at % memory.size()];
}

Picture CharRaster::picture_at(int position) const {
    Picture ahead = picture_;
    draw_on(ahead, drawn_, position);
    return ahead;
}

Picture CharRaster::screen_now() const {
    const Rectangle area{0, 0, picture_.screen.width, picture_.screen.height};
    Picture screen{area.width, area.height, area, picture_.pixel_aspect, picture_.palette};
    screen.pixels.resize(area.width * area.height);
    for (int y = 0; y < area.height; ++y)
        draw_cells(screen.row(y), y, 0, columns_);
    return screen;
}

/// A cell is drawn whole as the beam enters it, and a line's border as the line starts.
void CharRaster::draw_on(Picture& picture, int from, int to) const {
    const Rectangle& screen = picture.screen;
    const auto cells_before = [&](int dot) {
        const int width = generator_.cell_width();
        return std::clamp((dot + width - 1) / width, 0, columns_);
    };
    for (int line = from / line_length_; line < picture.height && line * line_length_ < to;
         ++line) {
        const int start = line * line_length_;
        const int y = line - screen.y;
        const bool on_screen = y >= 0 && y < screen.height;
        u8* pixels = picture.row(line);
        if (from <= start) {
            std::fill_n(pixels, on_screen ? screen.x : picture.width, pins.border);
            std::fill_n(pixels + screen.x + screen.width, screen.x, pins.border);
        }
        if (on_screen)
            draw_cells(pixels + screen.x, y, cells_before(from - start), cells_before(to - start));
    }
}

void CharRaster::draw_cells(u8* pixels, int y, int first, int last) const {
    const int width = generator_.cell_width();
    const int row = y / generator_.cell_height();
    const int line = y % generator_.cell_height();
    for (int cell = first; cell < last; ++cell) {
        const int column = pins.wide ? cell & ~1 : cell;
        const u8 attribute =
            attributes_ ? byte_of(*attributes_, attribute_offset_, column, row) : 0;
        const u8 ink = ink_bits_ != 0 ? field_of(attribute, ink_bits_) : pins.ink;
        const u8 paper = paper_bits_ != 0 ? field_of(attribute, paper_bits_) : pins.paper;
        u32 dots = generator_.dots(code_at(column, row), line, pins.font_page);
        if (pins.invert != ((attribute & attribute_inverse_bits_) != 0))
            dots = ~dots;
        u8* target = pixels + cell * width;
        if (pins.blank) {
            std::fill_n(target, width, pins.border);
        } else if (width == 8 && !pins.wide) {
            put_pixels(target, two_colour_pixels(high_byte(dots), ink, paper));
        } else {
            for (int x = 0; x < width; ++x) {
                const int dot = pins.wide ? ((cell - column) * width + x) / 2 : x;
                target[x] = bit(dots, 15 - dot) ? ink : paper;
            }
        }
    }
}

void CharRaster::serialize(Archive& archive) {
    archive.field("drawn", drawn_, 0, frame_length());
    archive.field("picture", std::span(picture_.pixels));
}

} // namespace wirewrap
