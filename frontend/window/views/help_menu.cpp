#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

void draw_hot_key_help(Ui& ui) {
    wrapped_text("Open a program, disk or tape, and wirewrap starts the machine that it needs. "
                 "Type as you would anywhere else; the on-screen keyboard has the keys that yours "
                 "lacks.");
    ImGui::Separator();
    if (!ImGui::BeginTable("keys", 4, ImGuiTableFlags_SizingStretchProp))
        return;
    const std::vector<HotKey>& keys = ui.hot_keys();
    const std::size_t rows = (keys.size() + 1) / 2;
    for (std::size_t row = 0; row < rows; ++row) {
        ImGui::TableNextRow();
        for (std::size_t i = row; i < keys.size(); i += rows) {
            ImGui::TableNextColumn();
            coloured_text(ui_colour::accent, keys[i].keys);
            ImGui::TableNextColumn();
            coloured_text(ui_colour::text, keys[i].help);
        }
    }
    ImGui::EndTable();
}

} // namespace

void add_help_menu(MainView& view) {
    view.ui().add_menu("Help", [](Ui& ui) {
        ui.panel_item("Keys…", "help");
        ui.panel_item("Messages", "messages");
    });
    view.ui().add_panel({"help", "Keys", 48, 0, draw_hot_key_help, Panel::Kind::dialog});
    view.ui().add_panel(
        {"messages", "Messages", 40, 18, [&view](Ui&) { view.notices().draw_all(); }});
}

} // namespace wirewrap
