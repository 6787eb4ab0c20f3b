#include "frontend/window/style.hpp"

#include <cmath>
#include <filesystem>
#include <imgui.h>

namespace wirewrap {

namespace {

constexpr float usual_text_pixels = 16;
constexpr float usual_frame_padding = 5;

/// Where Debian, Fedora, Arch and openSUSE keep DejaVu.
constexpr const char* font_folders[] = {
    "/usr/share/fonts/truetype/dejavu", "/usr/share/fonts/dejavu-sans-fonts",
    "/usr/share/fonts/dejavu-sans-mono-fonts", "/usr/share/fonts/TTF", "/usr/share/fonts/truetype"};

/// Latin, Greek, Cyrillic, punctuation, arrows, and blocks and shapes.
constexpr ImWchar glyph_ranges[] = {0x20,   0x17F,  0x370,  0x45F,  0x2010, 0x2026,
                                    0x2190, 0x2195, 0x2580, 0x25CF, 0};

void add_font(const char* file, float pixels) {
    ImFontAtlas& fonts = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.SizePixels = pixels;
    config.OversampleH = 2;
    for (const char* folder : font_folders) {
        const std::filesystem::path path = std::filesystem::path(folder) / file;
        if (std::error_code unreadable; std::filesystem::is_regular_file(path, unreadable)) {
            fonts.AddFontFromFileTTF(path.c_str(), pixels, &config, glyph_ranges);
            return;
        }
    }
    fonts.AddFontDefault(&config);
}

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
    ImGui::GetIO().Fonts->Clear();
    add_font("DejaVuSans.ttf", text_pixels);
    add_font("DejaVuSansMono.ttf", text_pixels);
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
