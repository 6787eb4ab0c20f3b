#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

void draw_about(Ui& ui) {
    coloured_text(ui_colour::accent, "wirewrap " WIREWRAP_VERSION);
    wrapped_text("Retro computers wired together from config files: the SAM Coupé, the VZ200 and "
                 "VZ300, and Z80 machines of your own.");
    wrapped_text(ui_colour::dim_text,
                 "The window is made with SFML and Dear ImGui " IMGUI_VERSION ".");
    ui.button("Close", "show about off");
    ImGui::SameLine();
    ui.button("Manual", "show manual");
}

} // namespace

void add_help_menu(MainView& view) {
    view.ui().add_menu("Help", [](Ui& ui) {
        ui.panel_item("Keys…", "help");
        ui.panel_item("Manual…", "manual");
        ui.panel_item("Messages", "messages");
        ImGui::Separator();
        ui.panel_item("About wirewrap…", "about");
    });
    view.ui().add_panel({"about", "About", 28, 0, draw_about, Panel::Kind::dialog});
    view.ui().add_panel(
        {"messages", "Messages", 36, 18, [&view](Ui&) { view.notices().draw_all(); }});
}

} // namespace wirewrap
