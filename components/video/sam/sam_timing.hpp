#pragma once

// The SAM's frame, in cycles of the ASIC's 6 MHz clock from the start of the frame interrupt.

namespace wirewrap::sam {

inline constexpr int line_length = 384;
inline constexpr int frame_length = 312 * line_length;
inline constexpr int first_screen_line = 68;
inline constexpr int screen_lines = 192;
/// A line begins with the right border of the one before, then blanking, then its left border.
inline constexpr int screen_start = 128;

/// The ASIC fetches and draws in cells of eight cycles.
inline constexpr int cell_length = 8;
inline constexpr int cells_per_line = line_length / cell_length;
inline constexpr int screen_cells = 32;

constexpr bool is_screen_line(int line) {
    return line >= first_screen_line && line < first_screen_line + screen_lines;
}

constexpr bool is_on_screen(int cycle) {
    return is_screen_line(cycle / line_length) && cycle % line_length >= screen_start;
}

} // namespace wirewrap::sam
