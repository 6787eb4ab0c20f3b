#pragma once

#include "frontend/window/style.hpp"
#include "frontend/window/ui.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>
#include <optional>

namespace wirewrap {

// Each is defined in the file of its name, but for the small ones in views.cpp.
DrawUi code_view();
DrawUi memory_view();
DrawUi console_view();
DrawUi breakpoints_view();
DrawUi beam_view();
DrawUi parts_view();
DrawUi profile_view();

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

/// The address that an expression gives. A wrong one becomes a notice.
std::optional<unsigned> address_from(Ui& ui, const std::string& expression);

} // namespace wirewrap
