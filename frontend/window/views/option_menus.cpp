#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

void choice_item(Ui& ui, const std::string& label, std::string_view name, std::string_view value) {
    const Settings& settings = ui.session().service<Preferences>().settings;
    ui.item(label, fmt::format("setting {} {}", name, value),
            setting_named(name).text(settings) == value);
}

void setting_slider(Ui& ui, const char* label, std::string_view name, const char* format) {
    const SettingRule& rule = setting_named(name);
    int value = rule.get(ui.session().service<Preferences>().settings);
    ImGui::SetNextItemWidth(10 * ImGui::GetFontSize());
    if (ImGui::SliderInt(label, &value, rule.min, rule.max, format, ImGuiSliderFlags_AlwaysClamp))
        ui.run(fmt::format("setting {} {}", name, value));
    ui.name_control(label);
}

void draw_view_menu(MainView& view) {
    Ui& ui = view.ui();
    switch_item(ui, "Full screen", "full-screen");
    ImGui::Separator();
    choice_item(ui, "Smooth scaling", "scaling", "smooth");
    choice_item(ui, "Integer scaling", "scaling", "integer");
    ImGui::Separator();
    ImGui::BeginDisabled(!view.host().has_shaders());
    switch_item(ui, "Scan lines", "scan-lines");
    switch_item(ui, "CRT look", "crt");
    tooltip(view.host().has_shaders() ? "A television's glow, mask and colour."
                                      : "This display has no shaders.");
    ImGui::EndDisabled();
    switch_item(ui, "Wait for the display's refresh", "vsync");
    if (ui.begin_menu("Text size")) {
        choice_item(ui, "To suit the display", "text-size", "0");
        for (const char* size : {"13", "16", "20", "24", "32"})
            choice_item(ui, size, "text-size", size);
        ImGui::EndMenu();
    }
}

void draw_sound_menu(Ui& ui) {
    switch_item(ui, "Mute", "mute");
    switch_item(ui, "Drive sounds", "drive-sounds");
    tooltip("They are heard while a disk loads at its true speed.");
    setting_slider(ui, "Volume", "volume", "%d%%");
    setting_slider(ui, "Buffer", "sound-buffer", "%d ms");
    tooltip("Raise it if the sound breaks up on a busy computer.");
}

void draw_input_menu(MainView& view) {
    Ui& ui = view.ui();
    ui.panel_item("On-screen keyboard", "keyboard");
    ui.panel_item("Remap keys and buttons…", "remap");
    ui.item("Paste", "paste");
    ImGui::Separator();
    choice_item(ui, "Keys give the character typed", "keyboard", "characters");
    choice_item(ui, "Keys go by position, for games", "keyboard", "positions");
    ImGui::Separator();
    choice_item(ui, "Cursor keys are cursor keys", "cursor-keys", "keys");
    choice_item(ui, "Cursor keys and Ctrl are joystick 1", "cursor-keys", "joystick1");
    choice_item(ui, "Cursor keys and Ctrl are joystick 2", "cursor-keys", "joystick2");
    ImGui::Separator();
    ui.item("Capture the mouse", "mouse capture", false, view.input().machine_has_mouse());
}

} // namespace

void switch_item(Ui& ui, const std::string& label, std::string_view name) {
    const Settings& settings = ui.session().service<Preferences>().settings;
    ui.item(label, fmt::format("setting {} toggle", name), setting_named(name).get(settings) != 0);
}

void add_option_menus(MainView& view) {
    view.ui().add_menu("View", [&view](Ui&) { draw_view_menu(view); });
    view.ui().add_menu("Sound", draw_sound_menu);
    view.ui().add_menu("Input", [&view](Ui&) { draw_input_menu(view); });
}

} // namespace wirewrap
