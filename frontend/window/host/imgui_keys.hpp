#pragma once

#include <imgui.h>

namespace wirewrap {

// The calls of ImGui's keyboard that differ between its versions.

bool key_pressed(ImGuiKey key, bool repeats = true);
/// Whether the cursor keys, Enter and Space work ImGui's controls.
void set_keyboard_navigation(bool on);
/// Marks the control that has the focus, as if a cursor key had just moved there.
void show_keyboard_cursor();

} // namespace wirewrap
