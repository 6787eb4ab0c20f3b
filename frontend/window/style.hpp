#pragma once

#include "components/core/picture.hpp"

namespace wirewrap {

/// As ImGui takes them.
namespace ui_colour {
inline constexpr u32 text = rgba(0xE4, 0xE6, 0xEB);
inline constexpr u32 dim_text = rgba(0x93, 0x9A, 0xA8);
inline constexpr u32 bar = rgba(0x17, 0x19, 0x1F);
inline constexpr u32 panel = rgba(0x20, 0x23, 0x2B);
inline constexpr u32 well = rgba(0x15, 0x17, 0x1C);
inline constexpr u32 control = rgba(0x34, 0x39, 0x46);
inline constexpr u32 hovered = rgba(0x46, 0x4D, 0x5E);
inline constexpr u32 accent = rgba(0xF0, 0xA8, 0x4B); ///< the brass of a wrapping post
inline constexpr u32 dim_accent = rgba(0x7A, 0x56, 0x28);
inline constexpr u32 good = rgba(0x6F, 0xD0, 0x8C);
inline constexpr u32 warning = rgba(0xF2, 0xCF, 0x5B);
inline constexpr u32 error = rgba(0xF2, 0x6D, 0x6D);
} // namespace ui_colour

/// Sets ImGui's colours, and its spacing to suit that size of text.
void apply_style(float text_pixels);

/// The height of the menu bar, and of the status bar.
int bar_height(int text_pixels);

} // namespace wirewrap
