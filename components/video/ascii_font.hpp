#pragma once

#include "components/video/mc6847_font.hpp"

/// ASCII in cells of 8 x 12: the capitals, digits and signs of mc6847_font, and the rest to match.
namespace wirewrap::ascii_font {

inline constexpr int cell_height = mc6847_font::cell_height;
inline constexpr int first_drawn_code = '^';

// clang-format off
inline constexpr std::string_view drawing =
    "..#.. ..... .#... ..... #.... ..... ....# ..... ..### ..... #.... "
    ".#.#. ..... ..#.. ..... #.... ..... ....# ..... .#... ..... #.... "
    "#...# ..... ...#. .###. ####. .#### .#### .###. ####. .#### ####. "
    "..... ..... ..... ....# #...# #.... #...# #...# .#... #...# #...# "
    "..... ..... ..... .#### #...# #.... #...# ##### .#... #...# #...# "
    "..... ..... ..... #...# #...# #.... #...# #.... .#... #...# #...# "
    "..... ..... ..... .#### ####. .#### .#### .#### .#... .#### #...# "
    "..... ##### ..... ..... ..... ..... ..... ..... ..... ....# ..... "
    "..... ..... ..... ..... ..... ..... ..... ..... ..... ####. ..... "
    "..#.. ...#. #.... ###.. ..... ..... ..... ..... ..... ..... ..... "
    "..... ..... #.... ..#.. ..... ..... ..... ..... ..... ..... ..... "
    "###.. .###. #...# ..#.. ####. ####. .###. ####. .#### #.### .#### "
    "..#.. ...#. #..#. ..#.. #.#.# #...# #...# #...# #...# ##... #.... "
    "..#.. ...#. ###.. ..#.. #.#.# #...# #...# #...# #...# #.... .###. "
    "..#.. ...#. #..#. ..#.. #.#.# #...# #...# #...# #...# #.... ....# "
    "##### ...#. #...# ...## #.#.# #...# .###. ####. .#### #.... ####. "
    "..... ...#. ..... ..... ..... ..... ..... #.... ....# ..... ..... "
    "..... ###.. ..... ..... ..... ..... ..... #.... ....# ..... ..... "
    ".#... ..... ..... ..... ..... ..... ..... ...## ..#.. ##... ..... "
    ".#... ..... ..... ..... ..... ..... ..... ..#.. ..#.. ..#.. ..... "
    "####. #...# #...# #...# #...# #...# ##### ..#.. ..#.. ..#.. .#... "
    ".#... #...# #...# #.#.# .#.#. #...# ...#. ##... ..#.. ...## #.#.# "
    ".#... #...# .#.#. #.#.# ..#.. #...# ..#.. ..#.. ..#.. ..#.. ...#. "
    ".#... #...# .#.#. #.#.# .#.#. #...# .#... ..#.. ..#.. ..#.. ..... "
    "..### .#### ..#.. .#.#. #...# .#### ##### ...## ..#.. ##... ..... "
    "..... ..... ..... ..... ..... ....# ..... ..... ..#.. ..... ..... "
    "..... ..... ..... ..... ..... ####. ..... ..... ..... ..... ..... ";
// clang-format on

/// The lines of each code's cell. A glyph lies in lines 3 to 11 and columns 2 to 6.
inline constexpr auto glyphs = [] {
    constexpr int glyphs_across = 11;
    constexpr int pitch = 6;
    constexpr int drawn_lines = 9;
    std::array<std::array<u8, cell_height>, 128> cells{};
    for (int code = ' '; code < first_drawn_code; ++code)
        for (int y = 0; y < cell_height; ++y)
            cells[code][y] = mc6847_font::lines[y][code % mc6847_font::glyph_count];
    for (int glyph = 0; first_drawn_code + glyph <= '~'; ++glyph) {
        for (int y = 0; y < drawn_lines; ++y) {
            const int drawing_line = glyph / glyphs_across * drawn_lines + y;
            const int start = (drawing_line * glyphs_across + glyph % glyphs_across) * pitch;
            for (int x = 0; x < 5; ++x)
                if (drawing[start + x] == '#')
                    cells[first_drawn_code + glyph][3 + y] |= 0x20 >> x;
        }
    }
    return cells;
}();

} // namespace wirewrap::ascii_font
