#include "frontend/window/style.hpp"

#include <cmath>
#include <imgui.h>

namespace wirewrap {

namespace {

constexpr float usual_text_pixels = 16;
constexpr float usual_frame_padding = 5;

void set_colours(ImGuiStyle& style) {
    const auto paint = [&](u32 colour, std::initializer_list<ImGuiCol> parts, float alpha = 1) {
        for (const ImGuiCol part : parts) {
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
            style.Colors[part].w = alpha;
        }
    };
    paint(ui_colour::text, {ImGuiCol_Text});
    paint(ui_colour::dim_text, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive});
    paint(ui_colour::panel, {ImGuiCol_WindowBg, ImGuiCol_PopupBg});
    paint(ui_colour::bar, {ImGuiCol_MenuBarBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgCollapsed});
    paint(ui_colour::well, {ImGuiCol_FrameBg, ImGuiCol_ScrollbarBg, ImGuiCol_Tab});
    paint(ui_colour::control,
          {ImGuiCol_Button, ImGuiCol_Header, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive,
           ImGuiCol_TitleBgActive, ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab,
           ImGuiCol_TableHeaderBg, ImGuiCol_TabActive, ImGuiCol_ResizeGrip});
    paint(ui_colour::hovered,
          {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered,
           ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ResizeGripHovered, ImGuiCol_SeparatorHovered});
    paint(ui_colour::dim_accent,
          {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg,
           ImGuiCol_ResizeGripActive, ImGuiCol_SeparatorActive});
    paint(ui_colour::accent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive,
                              ImGuiCol_PlotHistogram, ImGuiCol_NavHighlight});
    paint(rgba(0, 0, 0), {ImGuiCol_ModalWindowDimBg}, 0.6F);
}

} // namespace

void apply_style(float text_pixels) {
    ImGui::GetIO().ConfigWindowsMoveFromTitleBarOnly = true;

    ImGuiStyle& style = ImGui::GetStyle();
    style = {};
    set_colours(style);
    style.WindowPadding = {12, 10};
    style.FramePadding = {10, usual_frame_padding};
    style.ItemSpacing = {10, 7};
    style.WindowRounding = style.PopupRounding = style.ChildRounding = 6;
    style.FrameRounding = style.GrabRounding = 4;
    style.ScrollbarSize = 12;
    style.WindowMenuButtonPosition = ImGuiDir_None;
    style.ScaleAllSizes(text_pixels / usual_text_pixels);
}

int bar_height(int text_pixels) {
    const float scale = static_cast<float>(text_pixels) / usual_text_pixels;
    return text_pixels + 2 * static_cast<int>(std::floor(usual_frame_padding * scale));
}

} // namespace wirewrap
