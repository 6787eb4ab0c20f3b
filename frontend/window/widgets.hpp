#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

class Texture;

// Small pieces of ImGui that the views share.

/// Begins a bare window across the whole width. End it with ImGui::End().
void begin_strip(const std::string& name, float top, float height);

void coloured_text(u32 colour, std::string_view text);
void wrapped_text(std::string_view text);
void wrapped_text(u32 colour, std::string_view text);
/// Puts the next button beside the last item if it fits there, and otherwise below it.
void flow_to_button(const std::string& label);
/// For the last item, while the mouse is over it.
void tooltip(std::string_view text);

/// A picture in its true shape, centred on black.
void picture_box(const Texture& texture, float width, float height);

/// At most `characters` long, with an ellipsis if it was longer.
std::string shortened(std::string_view text, std::size_t characters);
/// No wider than that many pixels in the current font, likewise.
std::string fitted_text(std::string_view text, float width);
/// "3:07"
std::string minutes_and_seconds(double seconds);

} // namespace wirewrap
