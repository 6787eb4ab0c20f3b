#pragma once

#include "components/core/archive.hpp"
#include "components/video/mc6847_fetcher.hpp"

namespace wirewrap {

/// An MC6847's beam, which draws the picture in spans. A position counts the chip's cycles from
/// the start of the top border's first line.
class Mc6847Raster {
public:
    static constexpr int line_length = 228;
    static constexpr int field_length = 262 * line_length;
    static constexpr int first_screen_line = 25;
    static constexpr int screen_lines = 192;
    /// Field sync falls with the last pixel of the screen, and stays low for 32 lines.
    static constexpr int sync_start = (first_screen_line + screen_lines) * line_length;
    static constexpr int sync_end = sync_start + 32 * line_length;
    /// Line sync is low between these cycles of a line, which ends with the screen's last pixel.
    static constexpr int line_sync_start = 35;
    static constexpr int line_sync_end = 52;

    Mc6847Raster(ByteView memory, bool monochrome, double pixel_aspect);

    const Picture& picture() const { return picture_; }
    ByteView memory() const { return fetcher_.wiring().memory; }
    Mc6847Fetcher& fetcher() { return fetcher_; }
    const Mc6847Fetcher& fetcher() const { return fetcher_; }
    void set_colour(std::size_t index, u32 colour) { picture_.palette[index] = colour; }
    static Beam beam_at(int position);

    void set_mode(Mc6847Mode mode, u32 start = 0) { fetcher_.set_pins(mode, start); }
    void draw_to(int position);
    /// The chip's fetch at `position`, if there is one, gets `value` instead of its own byte.
    void disturb(int position, u8 value);
    void start_field() { drawn_ = 0; }

    void serialize(Archive& archive);

private:
    void draw_span(int row, int from, int to);
    void draw_cells(int y, int first, int last, const u8* bytes);

    Mc6847Fetcher fetcher_;
    Picture picture_;
    int drawn_ = 0;
};

} // namespace wirewrap
