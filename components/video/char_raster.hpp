#pragma once

#include "components/core/picture.hpp"
#include "components/core/signal.hpp"
#include "components/video/char_generator.hpp"

#include <utility>

namespace wirewrap {

/// The levels on a character display's pins.
struct CharDisplayPins {
    u32 start = 0;
    u32 font_page = 0;
    u8 ink = 1;
    u8 paper = 0;
    u8 border = 0;
    bool invert = false;
    bool wide = false;
    bool blank = false;
};

/// A character display's beam, which draws the picture in spans. A position counts dots from the
/// picture's first line; each line starts with its first cell.
class CharRaster {
public:
    CharRaster(const PartContext& context, const std::function<void()>& before_change);

    int columns() const { return columns_; }
    int rows() const { return rows_; }
    int line_length() const { return line_length_; }
    int lines() const { return lines_; }
    int frame_length() const { return lines_ * line_length_; }
    void watch_memories(MemoryWatcher& watcher) const;
    /// Looks again at the windows that it reads through.
    void refresh();

    /// The code that a cell shows.
    u8 code_at(int column, int row) const { return byte_of(codes_, offset_, column, row); }

    const Picture& picture() const { return picture_; }
    void draw_to(int position) { draw_on(picture_, std::exchange(drawn_, position), position); }
    Picture picture_at(int position) const;
    /// The screen alone, drawn whole from the memory as it is now.
    Picture screen_now() const;
    int colour_count() const { return colour_count_; }
    void start_frame() { drawn_ = 0; }

    void serialize(Archive& archive);

    CharDisplayPins pins;

private:
    u8 byte_of(const MemoryView& memory, u32 offset, int column, int row) const;
    void draw_on(Picture& picture, int from, int to) const;
    void draw_cells(u8* pixels, int y, int first, int last) const;

    MemoryView codes_;
    std::optional<MemoryView> attributes_;
    CharGenerator generator_;
    int columns_;
    int rows_;
    u32 offset_;
    u32 attribute_offset_;
    u32 stride_;
    u8 ink_bits_;
    u8 paper_bits_;
    u8 attribute_inverse_bits_;
    int line_length_;
    int lines_;
    Picture picture_;
    int colour_count_ = 0;
    int drawn_ = 0;
};

} // namespace wirewrap
