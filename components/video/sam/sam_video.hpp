#pragma once

#include "components/core/archive.hpp"
#include "components/core/scheduler.hpp"
#include "components/video/sam/sam_painter.hpp"
#include "components/video/sam/sam_timing.hpp"

namespace wirewrap {

/// The ASIC's beam. It draws in spans up to now, just before anything that it shows changes.
class SamVideo {
public:
    /// What the light pen and attribute ports show of the beam.
    struct Readings {
        u8 column = 0;
        u8 line = sam::screen_lines;
        u8 attribute = 0xFF;
    };

    SamVideo(const Scheduler& scheduler, Clock clock, ByteView ram);

    const Picture& picture() const { return picture_; }
    /// The screen alone, as it would look with this in VMPR.
    Picture screen_as(u8 vmpr) const;
    const std::array<u8, 16>& clut() const { return painter_.clut(); }
    std::size_t ram_size() const { return ram_.size(); }
    Beam beam() const;
    /// Cycles since the frame interrupt began.
    int cycle() const {
        const i64 cycle = (clock_.cycles_at(scheduler_.now()) - frame_start_).count;
        return static_cast<int>(std::min<i64>(cycle, sam::frame_length - 1));
    }

    u8 vmpr() const { return vmpr_; }
    u8 border() const { return border_; }
    int mode() const { return (vmpr_ >> 5 & 3) + 1; }
    bool screen_off() const { return bit(border_, 7) && mode() >= 3; }
    /// The part of the RAM that is shown.
    u32 screen_offset() const { return (vmpr_ & (mode() >= 3 ? 0x1E : 0x1F)) * 0x4000U; }
    u32 screen_size() const { return mode() == 1 ? 0x1C00 : mode() == 2 ? 0x3800 : 0x6000; }

    /// Catch up first.
    void set_ram(ByteView ram) { ram_ = ram; }
    void set_vmpr(u8 value);
    void set_border(u8 value);
    void set_colour(int index, u8 colour);
    void set_mode_3_bank(int bank);

    /// `offset` is that of a byte of the screen, in the RAM.
    void before_write(u32 offset) {
        if (mode() >= 3) {
            // Most writes are to a cell that the beam has yet to reach, or that is drawn already.
            const u32 in_screen = offset % 0x8000;
            const int shown_at =
                first_screen_cell +
                static_cast<int>(in_screen / 128 * sam::cells_per_line + in_screen % 128 / 4);
            if (shown_at < drawn_ || shown_at >= cell())
                return;
        }
        catch_up();
    }

    Readings readings() const;
    /// Bit 0 of the colour index under the beam.
    bool colour_bit() const;

    void catch_up() { draw_to(cell()); }
    void finish_frame();
    /// Finds the frame that holds the present moment, and gives its start.
    Cycles locate_frame();

    void serialize(Archive& archive);

private:
    static constexpr int first_screen_cell =
        sam::first_screen_line * sam::cells_per_line + sam::screen_start / sam::cell_length;

    using CellBytes = std::array<u8, 4>;

    int cell() const { return cycle() / sam::cell_length; }
    int border_index() const { return (border_ & 7) | (bit(border_, 5) ? 8 : 0); }
    const u8* screen() const;
    const u8* line_data(int y) const;
    const u8* line_attributes(int y) const;
    /// In modes 1 and 2 these are the pixels twice, then the attribute twice.
    CellBytes fetch(int at_cell) const;
    u8* pixels_of(int at_cell);

    void draw_to(int end_cell);
    void draw_span(int row, int from, int to);
    void draw_hybrid(int at_cell, CellBytes fetched);
    void apply_vmpr(u8 value);

    const Scheduler& scheduler_;
    Clock clock_;
    ByteView ram_;
    Bytes absent_screen_;
    SamPainter painter_;
    Picture picture_;
    Cycles frame_start_;
    int drawn_ = 0; // cells of this frame
    u8 vmpr_ = 0;
    u8 border_ = 0;
    u8 mode_3_bank_ = 0;
};

} // namespace wirewrap
