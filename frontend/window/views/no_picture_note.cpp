#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"

#include <cmath>
#include <imgui.h>

namespace wirewrap {

void draw_no_picture_note(Rectangle room) {
    constexpr const char* note =
        "This machine has no video chip or terminal, so there is no picture. "
        "The Debug menu shows what it is doing.";
    const auto width = static_cast<float>(room.width);
    const float wrap = std::min(0.9F * width, 26 * ImGui::GetFontSize());
    const ImVec2 size = ImGui::CalcTextSize(note, nullptr, false, wrap);
    const ImVec2 corner{std::floor(static_cast<float>(room.x) + (width - size.x) / 2),
                        std::floor(static_cast<float>(2 * room.y + room.height) / 2 - size.y / 2)};
    ImGui::GetBackgroundDrawList()->AddText(nullptr, 0, corner, ui_colour::dim_text, note, nullptr,
                                            wrap);
}

} // namespace wirewrap
