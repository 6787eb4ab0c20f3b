#pragma once

#include "frontend/window/style.hpp"
#include "frontend/window/ui.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>
#include <optional>

namespace wirewrap {

struct Place;

// Each is defined in the file of its name.
DrawUi source_view();
DrawUi code_view();
DrawUi registers_view();
DrawUi memory_view();
DrawUi console_view();
DrawUi beam_view();
DrawUi video_view();
DrawUi sound_view();
DrawUi track_view();
DrawUi wiring_view();

// These are in list_views.cpp.
DrawUi calls_view();
DrawUi stack_view();
DrawUi watches_view();
DrawUi breakpoints_view();
DrawUi parts_view();
DrawUi profile_view();

/// The stepping buttons, and why the machine has stopped.
void draw_tool_bar(Ui& ui);

void draw_text(std::string_view text);

/// Queues a command whose output the views already show. An error still becomes a notice.
void run_quietly(Ui& ui, std::string command);

/// A one-line text box.
class LineField {
public:
    /// True when Return is pressed in it.
    bool draw(Ui& ui, const char* name, const char* hint, float width,
              ImGuiInputTextFlags flags = 0, ImGuiInputTextCallback callback = nullptr,
              void* context = nullptr);

    std::string text() const { return buffer_; }
    void clear() { buffer_[0] = '\0'; }

private:
    char buffer_[512] = {};
};

/// A wrong one becomes a notice.
std::optional<Place> place_from(Ui& ui, const std::string& text);

/// The background of a row of code, with its breakpoint and its menu. `place` names it in commands.
void draw_code_row(Ui& ui, u16 address, const std::string& place, bool is_current);

} // namespace wirewrap
