#include "components/video/sam/sam_video.hpp"

#include <cstring>

namespace wirewrap {

namespace {

namespace sam_raster {
// The picture has two cells of border at each side, and 38 lines above and below.
constexpr int side_cells = 2;
constexpr int row_cells = sam::screen_cells + 2 * side_cells;
constexpr int top_border = 38;
constexpr int width = row_cells * SamPainter::cell_width;
constexpr int height = sam::screen_lines + 2 * top_border;

/// The cell of the frame at which the picture begins.
constexpr int origin = (sam::first_screen_line - top_border) * sam::cells_per_line +
                       sam::screen_start / sam::cell_length - side_cells;
constexpr int end = origin + height * sam::cells_per_line;

constexpr u8 page_bits = 0x1F;
constexpr u8 mode_bits = 0x60;
constexpr u8 shown_border_bits = 0xA7;
constexpr int flash_frames = 16;
} // namespace sam_raster

} // namespace

SamVideo::SamVideo(const Scheduler& scheduler, Clock clock, ByteView ram)
    : scheduler_(scheduler), clock_(clock), ram_(ram), absent_screen_(0x6000, 0xFF) {
    using namespace sam_raster;
    constexpr int cell_width = SamPainter::cell_width;
    picture_ = {
        width,
        height,
        {side_cells * cell_width, top_border, sam::screen_cells * cell_width, sam::screen_lines},
        59.0 / 96};
    picture_.pixels.resize(width * height);
    SamPainter::fill_palette(picture_);
}

Beam SamVideo::beam() const {
    const int in_picture = cycle() + sam::frame_length - sam_raster::origin * sam::cell_length;
    return {.line = cycle() / sam::line_length,
            .cycle = cycle() % sam::line_length,
            .x = in_picture % sam::line_length * 2,
            .y = in_picture % sam::frame_length / sam::line_length};
}

Picture SamVideo::screen_as(u8 vmpr) const {
    SamVideo other = *this;
    other.apply_vmpr(vmpr);
    const Rectangle area{0, 0, picture_.screen.width, picture_.screen.height};
    Picture page{area.width, area.height, area, picture_.pixel_aspect, picture_.palette};
    page.pixels.resize(static_cast<std::size_t>(area.width) * area.height);
    for (int y = 0; y < area.height; ++y) {
        if (other.mode() >= 3)
            other.painter_.paint_packed(page.row(y), other.line_data(y), sam::screen_cells);
        else
            other.painter_.paint_attributed(page.row(y), other.line_data(y),
                                            other.line_attributes(y), sam::screen_cells);
    }
    return page;
}

const u8* SamVideo::screen() const {
    return screen_offset() < ram_.size() ? ram_.data() + screen_offset() : absent_screen_.data();
}

const u8* SamVideo::line_data(int y) const {
    if (mode() == 1) // interleaved as on the Spectrum
        return screen() + (y & 0xC0) * 32 + (y & 7) * 256 + (y & 0x38) * 4;
    return screen() + y * (mode() == 2 ? 32 : 128);
}

const u8* SamVideo::line_attributes(int y) const {
    return screen() + (mode() == 1 ? 0x1800 + y / 8 * 32 : 0x2000 + y * 32);
}

SamVideo::CellBytes SamVideo::fetch(int at_cell) const {
    // In the border, the last cell that was fetched is still in the ASIC's registers.
    const int since_first = at_cell - first_screen_cell;
    const bool above_or_below =
        since_first < 0 || since_first >= sam::screen_lines * sam::cells_per_line;
    const int y = above_or_below ? sam::screen_lines - 1 : since_first / sam::cells_per_line;
    const int x = std::min(above_or_below ? sam::screen_cells : since_first % sam::cells_per_line,
                           sam::screen_cells - 1);
    const u8* data = line_data(y);
    if (mode() >= 3)
        return {data[4 * x], data[4 * x + 1], data[4 * x + 2], data[4 * x + 3]};
    return {data[x], data[x], line_attributes(y)[x], line_attributes(y)[x]};
}

u8* SamVideo::pixels_of(int at_cell) {
    using namespace sam_raster;
    const int x = (at_cell - origin) % sam::cells_per_line;
    if (at_cell < origin || at_cell >= end || x >= row_cells)
        return nullptr;
    return picture_.row((at_cell - origin) / sam::cells_per_line) + x * SamPainter::cell_width;
}

void SamVideo::draw_to(int end_cell) {
    using namespace sam_raster;
    const int stop = std::min(end_cell, end) - origin;
    for (int at = std::max(drawn_ - origin, 0); at < stop;) {
        const int row = at / sam::cells_per_line;
        const int row_start = row * sam::cells_per_line;
        draw_span(row, at - row_start, std::min(stop - row_start, row_cells));
        at = row_start + sam::cells_per_line;
    }
    drawn_ = std::max(drawn_, end_cell);
}

void SamVideo::draw_span(int row, int from, int to) {
    using namespace sam_raster;
    constexpr int cell_width = SamPainter::cell_width;
    u8* const pixels = picture_.row(row);
    const u8 border = screen_off() ? SamPainter::black : painter_.clut()[border_index()];
    const auto draw_border = [&](int first, int last) {
        for (int x = first; x < last; ++x)
            std::memset(pixels + x * cell_width, border, cell_width);
    };
    const int y = row - top_border;
    if (y < 0 || y >= sam::screen_lines || screen_off()) {
        draw_border(from, to);
        return;
    }
    const int first = std::max(from, side_cells);
    const int last = std::min(to, side_cells + sam::screen_cells);
    draw_border(from, std::min(first, to));
    draw_border(std::max(last, from), to);
    if (first >= last)
        return;
    const int x = first - side_cells;
    if (mode() >= 3)
        painter_.paint_packed(pixels + first * cell_width, line_data(y) + 4 * x, last - first);
    else
        painter_.paint_attributed(pixels + first * cell_width, line_data(y) + x,
                                  line_attributes(y) + x, last - first);
}

/// A cell fetched in mode 1 or 2 but shown in mode 3 or 4, or the reverse. The shift register that
/// holds a byte of pixels is bits 7 and 3 of the four that hold packed ones.
void SamVideo::draw_hybrid(int at_cell, CellBytes fetched) {
    u8 data = fetched[0];
    for (int i = 0; i < 4; ++i) {
        const int pair_shift = 6 - 2 * i;
        u8& byte = fetched[i];
        if (mode() >= 3)
            byte = (byte & 0x77) | bit(data, pair_shift + 1) << 7 | bit(data, pair_shift) << 3;
        else
            data = (data & ~(3 << pair_shift)) | (bit(byte, 7) << 1 | bit(byte, 3)) << pair_shift;
    }
    if (mode() >= 3)
        painter_.paint_packed(pixels_of(at_cell), fetched.data(), 1);
    else
        painter_.paint_attributed(pixels_of(at_cell), &data, &fetched[2], 1);
    drawn_ = at_cell + 1;
}

void SamVideo::apply_vmpr(u8 value) {
    vmpr_ = value;
    painter_.set_mode(mode(), mode_3_bank_);
}

void SamVideo::set_vmpr(u8 value) {
    using namespace sam_raster;
    const int at_cell = cell();
    const bool was_packed = mode() >= 3;
    const bool packed = bit(value, 6);
    // This cell's bytes are fetched already, but the way that they are shown can still change.
    if (was_packed || packed) {
        draw_to(at_cell);
        const CellBytes fetched = fetch(at_cell);
        apply_vmpr((vmpr_ & page_bits) | (value & mode_bits));
        if (was_packed != packed && sam::is_on_screen(cycle()) && !screen_off())
            draw_hybrid(at_cell, fetched);
    }
    draw_to(at_cell + 1);
    apply_vmpr(value);
}

void SamVideo::set_border(u8 value) {
    if (((value ^ border_) & sam_raster::shown_border_bits) != 0)
        catch_up();
    const bool was_off = screen_off();
    const u8 old_colour = painter_.clut()[border_index()];
    border_ = value;
    if (!was_off || screen_off())
        return;
    // Nothing was fetched for this cell, and the old border shows dimly as the output wakes.
    if (u8* pixels = pixels_of(cell())) {
        std::memset(pixels, painter_.clut()[border_index()], SamPainter::cell_width);
        pixels[0] = old_colour >> 4;
        drawn_ = cell() + 1;
    }
}

void SamVideo::set_colour(int index, u8 colour) {
    catch_up();
    painter_.set_colour(index, colour);
}

void SamVideo::set_mode_3_bank(int bank) {
    if (bank == mode_3_bank_)
        return;
    catch_up();
    mode_3_bank_ = static_cast<u8>(bank);
    apply_vmpr(vmpr_);
}

SamVideo::Readings SamVideo::readings() const {
    const int now = cycle();
    const int line = now / sam::line_length;
    const bool counting = sam::is_screen_line(line) && now >= first_screen_cell * sam::cell_length;
    return {.column = low_byte(
                sam::is_on_screen(now) ? (now % sam::line_length - sam::screen_start) & 0xFC : 0),
            .line = low_byte(counting ? line - sam::first_screen_line : sam::screen_lines),
            .attribute = fetch(cell())[2]};
}

bool SamVideo::colour_bit() const {
    if (!sam::is_on_screen(cycle()) || screen_off())
        return bit(border_index(), 0);
    const CellBytes bytes = fetch(cell());
    switch (mode()) {
    case 3: return bit(painter_.mode_3_index(bytes[0] >> 2) | painter_.mode_3_index(bytes[0]), 0);
    case 4: return bit(bytes[0], 0);
    default: return bit(painter_.ink_or_paper(bytes[2], bit(bytes[0], 6)), 0);
    }
}

void SamVideo::finish_frame() {
    draw_to(sam_raster::end);
    drawn_ = 0;
}

Cycles SamVideo::locate_frame() {
    const i64 frame = clock_.cycles_at(scheduler_.now()).count / sam::frame_length;
    painter_.set_flash(frame / sam_raster::flash_frames % 2 != 0);
    return frame_start_ = Cycles{frame * sam::frame_length};
}

void SamVideo::serialize(Archive& archive) {
    archive.field("vmpr", vmpr_);
    archive.field("border", border_);
    archive.field("mode_3_bank", mode_3_bank_, 0, 3);
    std::array<u8, 16> clut = painter_.clut();
    archive.field("clut", clut);
    archive.field("drawn", drawn_, 0, sam::frame_length / sam::cell_length);
    archive.field("picture", std::span(picture_.pixels));
    for (int index = 0; index < std::ssize(clut); ++index)
        painter_.set_colour(index, clut[index]);
    apply_vmpr(vmpr_);
}

} // namespace wirewrap
