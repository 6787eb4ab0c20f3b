#include "components/video/mc6847_raster.hpp"

#include <algorithm>
#include <cstring>

namespace wirewrap {

namespace {

namespace vdg_raster {
// The picture keeps 32 pixels of border at each side, and 24 lines above and below.
constexpr int width = 320;
constexpr int height = 240;
constexpr int side_border = 32;
constexpr int top_border = 24;

// The beam moves two pixels a cycle, and the chip fetches a byte every four cycles.
constexpr int cell_cycles = 4;
constexpr int screen_start = side_border / 2;
constexpr int screen_end = screen_start + Mc6847Painter::cells * cell_cycles;
constexpr int row_end = width / 2;

/// The position of the picture's first pixel. The screen begins 100 cycles into a line.
constexpr int origin =
    (Mc6847Raster::first_screen_line - top_border) * Mc6847Raster::line_length + 100 - screen_start;
constexpr int end = origin + height * Mc6847Raster::line_length;

constexpr bool is_screen_row(int row) {
    return row >= top_border && row < top_border + Mc6847Raster::screen_lines;
}

/// The cells whose fetch ends by cycle `x` of a row. A cell is drawn whole, at that moment.
constexpr int cells_before(int x) {
    return std::clamp((x - screen_start) / cell_cycles, 0, Mc6847Painter::cells);
}
} // namespace vdg_raster

} // namespace

Mc6847Raster::Mc6847Raster(ByteView memory, bool monochrome, double pixel_aspect)
    : fetcher_({memory}) {
    using namespace vdg_raster;
    picture_ = {width,
                height,
                {side_border, top_border, width - 2 * side_border, screen_lines},
                pixel_aspect};
    Mc6847Painter::fill_palette(picture_, monochrome);
    picture_.pixels.assign(width * height, fetcher_.border());
}

Beam Mc6847Raster::beam_at(int position) {
    const int since_sync = (position + field_length - sync_start) % field_length;
    const int in_picture = position + field_length - vdg_raster::origin;
    return {.line = since_sync / line_length,
            .cycle = since_sync % line_length,
            .x = in_picture % line_length * 2,
            .y = in_picture % field_length / line_length};
}

void Mc6847Raster::draw_to(int position) {
    using namespace vdg_raster;
    const int stop = std::min(position, end) - origin;
    for (int at = std::max(drawn_ - origin, 0); at < stop;) {
        const int row = at / line_length;
        const int row_start = row * line_length;
        draw_span(row, at - row_start, std::min(stop - row_start, row_end));
        at = row_start + line_length;
    }
    drawn_ = std::max(drawn_, position);
}

void Mc6847Raster::draw_span(int row, int from, int to) {
    using namespace vdg_raster;
    const auto draw_border = [&](int first, int last) {
        if (first < last)
            std::memset(picture_.row(row) + 2 * first, fetcher_.border(), 2 * (last - first));
    };
    if (!is_screen_row(row)) {
        draw_border(from, to);
        return;
    }
    draw_border(from, std::min(to, screen_start));
    const int y = row - top_border;
    draw_cells(y, cells_before(from), cells_before(to), fetcher_.line_bytes(y));
    draw_border(std::max(from, screen_end), to);
}

void Mc6847Raster::draw_cells(int y, int first, int last, const u8* bytes) {
    using namespace vdg_raster;
    if (first < last)
        fetcher_.paint(picture_.row(top_border + y) + side_border, y, first, last, bytes);
}

void Mc6847Raster::disturb(int position, u8 value) {
    using namespace vdg_raster;
    const int y = (position - origin) / line_length - top_border;
    const int x = (position - origin) % line_length;
    if (y < 0 || y >= screen_lines || x < screen_start || x >= screen_end) {
        draw_to(position);
        return;
    }
    const int row_start = position - x;
    if (drawn_ < row_start + screen_start)
        draw_to(row_start + screen_start);

    const int byte = cells_before(x) >> (fetcher_.cells_per_byte() - 1);
    const int first = byte * fetcher_.cells_per_byte();
    const int last = first + fetcher_.cells_per_byte();
    draw_cells(y, cells_before(drawn_ - row_start), first, fetcher_.line_bytes(y));
    std::array<u8, Mc6847Painter::cells> on_the_bus{};
    on_the_bus[byte] = value;
    draw_cells(y, first, last, on_the_bus.data());
    drawn_ = row_start + screen_start + last * cell_cycles;
}

void Mc6847Raster::serialize(Archive& archive) {
    archive.field("drawn", drawn_, 0, field_length);
    archive.field("picture", std::span(picture_.pixels));
}

} // namespace wirewrap
