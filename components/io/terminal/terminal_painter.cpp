#include "components/io/terminal/terminal_painter.hpp"

#include "components/video/ascii_font.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {

namespace {

namespace terminal_look {
constexpr int cell_width = 6;
constexpr int cell_height = ascii_font::cell_height;
constexpr int margin = 8;
constexpr double pixel_aspect = 0.85;
constexpr u8 whole_line = 0x7E; // a cell shows the font's columns 1 to 6

/// Black, red, green, yellow, blue, magenta, cyan and white; then the same, bright.
constexpr std::array colours = {
    rgba(16, 16, 16),    rgba(205, 60, 50),   rgba(60, 180, 70),   rgba(200, 170, 40),
    rgba(70, 100, 220),  rgba(190, 80, 190),  rgba(50, 180, 190),  rgba(208, 208, 208),
    rgba(112, 112, 112), rgba(255, 105, 95),  rgba(110, 245, 120), rgba(255, 235, 90),
    rgba(125, 155, 255), rgba(255, 130, 255), rgba(105, 240, 250), rgba(255, 255, 255)};

constexpr u8 first_bright_colour = 8;

/// After those come a cube of six levels each of red, green and blue, and 24 greys.
std::array<u32, 256> palette() {
    constexpr std::array<u8, 6> levels = {0, 95, 135, 175, 215, 255};
    std::array<u32, 256> all{};
    auto* next = std::ranges::copy(colours, all.data()).out;
    for (const u8 red : levels)
        for (const u8 green : levels)
            for (const u8 blue : levels)
                *next++ = rgba(red, green, blue);
    for (u8 grey = 8; next != all.data() + all.size(); grey += 10)
        *next++ = rgba(grey, grey, grey);
    return all;
}

/// One line of the line-drawing character that `letter` stands for. Its signs show as a dot.
u8 line_drawing(char letter, int y) {
    constexpr int middle = 6;
    constexpr u8 upright = 0x08;
    constexpr u8 left_arm = 0x78;
    constexpr u8 right_arm = 0x0E;
    const auto among = [&](std::string_view letters) {
        return letters.find(letter) != std::string_view::npos;
    };
    if (letter == '_')
        return 0;
    if (letter == 'a')
        return bit(y, 0) ? 0x54 : 0x2A;
    if (among("oprs")) // rules at four more heights
        return y == std::min((letter - 'o') * 3, cell_height - 1) ? whole_line : 0;
    if (y == middle)
        return upright | (among("jknquvw") ? left_arm : 0) | (among("lmnqtvw") ? right_arm : 0);
    return among(y < middle ? "jmntuvx" : "klntuwx") ? upright : 0;
}
} // namespace terminal_look

} // namespace

TerminalPainter::TerminalPainter(int columns, int rows) : painted_(columns * rows, ' ') {
    using namespace terminal_look;
    const Rectangle screen{margin, margin, columns * cell_width, rows * cell_height};
    picture_ = {screen.width + 2 * margin, screen.height + 2 * margin, screen, pixel_aspect};
    picture_.palette = palette();
    picture_.pixels.resize(picture_.width * picture_.height);
}

void TerminalPainter::paint(const TerminalScreen& screen) {
    for (int y = 0, index = 0; y < screen.rows(); ++y) {
        for (int x = 0; x < screen.columns(); ++x, ++index) {
            const bool at_cursor = screen.cursor_shown && x == screen.x() && y == screen.y();
            const u32 cell = screen.cells()[index] ^ (at_cursor ? TerminalScreen::reversed : 0U);
            if (std::exchange(painted_[index], cell) != cell)
                paint_cell(x, y, cell);
        }
    }
}

void TerminalPainter::paint_cell(int x, int y, u32 cell) {
    using namespace terminal_look;
    using Screen = TerminalScreen;
    const u8 code = cell & 0x7F;
    u8 ink = low_byte(cell >> Screen::ink_shift);
    u8 paper = low_byte(cell >> Screen::paper_shift);
    if ((cell & Screen::bold) != 0 && ink < first_bright_colour)
        ink += first_bright_colour;
    if ((cell & Screen::reversed) != 0)
        std::swap(ink, paper);
    for (int line = 0; line < cell_height; ++line) {
        const auto letter = static_cast<char>(code + Screen::first_line_drawing_code);
        const u8 bits = (cell & Screen::underlined) != 0 && line == cell_height - 1 ? whole_line
                        : code < ' ' ? line_drawing(letter, line)
                                     : ascii_font::glyphs[code][line];
        u8* pixel = picture_.row(margin + y * cell_height + line) + margin + x * cell_width;
        for (int column = 0; column < cell_width; ++column)
            pixel[column] = bit(bits, cell_width - column) ? ink : paper;
    }
}

} // namespace wirewrap
