#pragma once

#include "components/core/picture.hpp"
#include "components/io/terminal/terminal_screen.hpp"

namespace wirewrap {

/// Keeps a picture of a terminal's screen, in cells of 6 x 12.
class TerminalPainter {
public:
    TerminalPainter(int columns, int rows);

    const Picture& picture() const { return picture_; }
    /// Paints the cells that have changed.
    void paint(const TerminalScreen& screen);

private:
    void paint_cell(int x, int y, u32 cell);

    Picture picture_;
    std::vector<u32> painted_;
};

} // namespace wirewrap
