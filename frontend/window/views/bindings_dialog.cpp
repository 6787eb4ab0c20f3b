#include "frontend/settings/preferences.hpp"
#include "frontend/window/input/bindings.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

/// "Joy1Up" and "Pad2Button0" as "Joystick 1 Up" and "Gamepad 2 Button0".
std::string binding_label(const std::string& name) {
    if (name.starts_with("Joy") || name.starts_with("Pad"))
        return fmt::format("{} {} {}", name.front() == 'J' ? "Joystick" : "Gamepad",
                           name.substr(3, 1), name.substr(std::min<std::size_t>(4, name.size())));
    return name == menu_target       ? "The menus"
           : name == keyboard_target ? "The on-screen keyboard"
           : name == no_target       ? "Nothing"
                                     : name;
}

/// The user clicks what is to be done, then presses what is to do it.
class BindingsDialog {
public:
    explicit BindingsDialog(MainView& view) : view_(view) {}

    void operator()(Ui& ui) {
        wrapped_text(ui_colour::accent,
                     view_.input().capturing_source()
                         ? "Now press the key or gamepad button for " + binding_label(target_) + "."
                         : "Choose what is to be pressed, then press your key or button for it.");
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const float height = room.y - ImGui::GetFrameHeightWithSpacing();
        ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
        ImGui::BeginChild("targets", {0.56F * room.x, height}, true, ImGuiWindowFlags_NavFlattened);
        draw_targets(ui);
        ImGui::EndChild();
        ImGui::SameLine();
        ImGui::BeginChild("bindings", {0, height}, true, ImGuiWindowFlags_NavFlattened);
        draw_bindings(ui);
        ImGui::EndChild();
        ImGui::PopStyleColor();
        ui.button("Close", "show remap off");
    }

private:
    void draw_targets(Ui& ui) {
        bool first = true;
        for (const std::string& target : possible_targets(ui.session().machine())) {
            const std::string label = binding_label(target);
            if (!std::exchange(first, false))
                flow_to_button(label);
            if (!ui.button(label))
                continue;
            target_ = target;
            view_.input().capture_next_source([&ui, target](const std::string& source) {
                ui.run(fmt::format("bind {} {}", source, target));
            });
        }
    }

    static void draw_bindings(Ui& ui) {
        const auto& groups = ui.session().service<Preferences>().settings.bindings;
        const auto group = groups.find(bindings_group(ui.session().machine()));
        if (group == groups.end())
            return wrapped_text(ui_colour::dim_text,
                                "Nothing is remapped for this family of machines.");
        for (const auto& [source, target] : group->second) {
            ui.button("×##" + source, fmt::format("bind {} default", source));
            ImGui::SameLine();
            wrapped_text(binding_label(source) + " → " + binding_label(target));
        }
    }

    MainView& view_;
    std::string target_;
};

} // namespace

void add_bindings_dialog(MainView& view) {
    view.ui().add_panel(
        {"remap", "Remap keys and buttons", 50, 30, BindingsDialog(view), Panel::Kind::dialog});
}

} // namespace wirewrap
