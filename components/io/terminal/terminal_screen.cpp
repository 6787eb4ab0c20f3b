#include "components/io/terminal/terminal_screen.hpp"

#include "components/core/utf8.hpp"

#include <algorithm>

namespace wirewrap {

TerminalScreen::TerminalScreen(int columns, int rows)
    : columns_(columns), rows_(rows), cells_(columns * rows, plain_pen | ' '), bottom_(rows - 1) {}

std::vector<std::string> TerminalScreen::text() const {
    constexpr std::u32string_view line_drawing = U" ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
    std::vector<std::string> text;
    for (int y = 0; y < rows_; ++y) {
        std::u32string row;
        for (const u32 cell : std::span(cells_).subspan(y * columns_, columns_)) {
            const u8 code = low_byte(cell);
            row.push_back(code < ' ' ? line_drawing[code] : code <= '~' ? code : U' ');
        }
        text.push_back(encode_utf8(row));
    }
    return text;
}

void TerminalScreen::put(u8 code) {
    if (wrap_due_) {
        x_ = 0;
        line_feed();
    }
    cells_[y_ * columns_ + x_] = pen | code;
    wrap_due_ = wraps && x_ == columns_ - 1;
    x_ = std::min(x_ + 1, columns_ - 1);
}

void TerminalScreen::move_to(int x, int y) {
    x_ = std::clamp(x, 0, columns_ - 1);
    y_ = std::clamp(y, 0, rows_ - 1);
    wrap_due_ = false;
}

void TerminalScreen::move_down(int rows) {
    move_to(x_, std::clamp(y_ + rows, y_ >= top_ ? top_ : 0, y_ <= bottom_ ? bottom_ : rows_ - 1));
}

void TerminalScreen::line_feed() {
    if (y_ == bottom_)
        scroll_up(top_, 1);
    move_down(1);
}

void TerminalScreen::reverse_line_feed() {
    if (y_ == top_)
        scroll_up(top_, -1);
    move_down(-1);
}

void TerminalScreen::erase(int first, int last) {
    const u32 blank = (pen & 0xFF << paper_shift) | plain_pen | ' ';
    std::fill(cells_.begin() + first, cells_.begin() + last, blank);
}

void TerminalScreen::shift_back(int first, int last, int count) {
    const int distance = std::min(std::abs(count), last - first);
    const auto begin = cells_.begin() + first;
    const auto end = cells_.begin() + last;
    if (count > 0) {
        std::shift_left(begin, end, distance);
        erase(last - distance, last);
    } else {
        std::shift_right(begin, end, distance);
        erase(first, first + distance);
    }
}

void TerminalScreen::shift_right(int count) {
    shift_back(y_ * columns_ + x_, (y_ + 1) * columns_, -count);
}

void TerminalScreen::scroll_up(int first, int count) {
    if (first >= top_ && first <= bottom_)
        shift_back(first * columns_, (bottom_ + 1) * columns_, count * columns_);
}

void TerminalScreen::set_region(int top, int bottom) {
    bottom = std::min(bottom, rows_ - 1);
    if (top < bottom) {
        top_ = top;
        bottom_ = bottom;
    }
}

void TerminalScreen::serialize(Archive& archive) {
    archive.field("cells", std::span(cells_));
    archive.field("x", x_, 0, columns_ - 1);
    archive.field("y", y_, 0, rows_ - 1);
    archive.field("top", top_, 0, rows_ - 1);
    archive.field("bottom", bottom_, top_, rows_ - 1);
    archive.field("wrap_due", wrap_due_);
    archive.field("pen", pen);
    archive.field("wraps", wraps);
    archive.field("cursor_shown", cursor_shown);
}

} // namespace wirewrap
