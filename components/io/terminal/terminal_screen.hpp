#pragma once

#include "components/core/archive.hpp"

namespace wirewrap {

/// A terminal's cells and cursor, and the ways in which they can be changed.
class TerminalScreen {
public:
    /// A cell is one word: a code, an ink and a paper of 256 colours, and these.
    enum Style : u32 { bold = 1 << 24, underlined = 1 << 25, reversed = 1 << 26 };
    static constexpr int ink_shift = 8;
    static constexpr int paper_shift = 16;
    static constexpr u32 plain_pen = 7 << ink_shift;
    /// Codes below 20 hex are the line-drawing set, in which 0 stands for '_'.
    static constexpr u8 first_line_drawing_code = '_';

    TerminalScreen(int columns, int rows);

    int columns() const { return columns_; }
    int rows() const { return rows_; }
    const std::vector<u32>& cells() const { return cells_; }
    /// One UTF-8 string for each row.
    std::vector<std::string> text() const;

    int x() const { return x_; }
    int y() const { return y_; }
    /// The first and last rows that scroll.
    int top() const { return top_; }
    int bottom() const { return bottom_; }

    /// At the last column the cursor stays, until the next character wraps.
    void put(u8 code);
    void move_to(int x, int y);
    /// Stops at the scrolling region's edge.
    void move_down(int rows);
    void line_feed();
    void reverse_line_feed();

    /// From one cell up to but not including another, counted across the rows.
    void erase(int first, int last);
    /// Moves the rest of the cursor's row right, or left for a negative count.
    void shift_right(int count);
    /// Moves the rows from `first` to the region's bottom up, or down for a negative count.
    void scroll_up(int first, int count);
    void set_region(int top, int bottom);

    void serialize(Archive& archive);

    u32 pen = plain_pen;
    bool wraps = true;
    bool cursor_shown = true;

private:
    /// Moves the cells from `first` up to `last` towards the start, and blanks the gap.
    void shift_back(int first, int last, int count);

    int columns_;
    int rows_;
    std::vector<u32> cells_;
    int x_ = 0;
    int y_ = 0;
    int top_ = 0;
    int bottom_;
    bool wrap_due_ = false;
};

} // namespace wirewrap
