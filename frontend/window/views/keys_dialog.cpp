#include "frontend/session/session.hpp"
#include "frontend/window/input/key_caps.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

/// Keys and what they do, read downwards, in as many columns as there is room for.
void draw_key_table(Ui& ui, const char* name, const std::vector<KeyMeaning>& keys,
                    float column_width) {
    const auto columns = static_cast<std::size_t>(
        std::max(ImGui::GetContentRegionAvail().x / (column_width * ImGui::GetFontSize()), 1.0F));
    if (!ImGui::BeginTable(name, 2 * static_cast<int>(columns)))
        return;
    for (std::size_t column = 0; column < columns; ++column) {
        ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed);
        ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch);
    }
    const std::size_t rows = (keys.size() + columns - 1) / columns;
    for (std::size_t row = 0; row < rows; ++row) {
        ImGui::TableNextRow();
        for (std::size_t i = row; i < keys.size(); i += rows) {
            ImGui::TableNextColumn();
            coloured_text(ui_colour::accent, keys[i].host_key);
            ImGui::TableNextColumn();
            wrapped_text(keys[i].meaning);
            ui.name_control(keys[i].host_key + " is " + keys[i].meaning);
        }
    }
    ImGui::EndTable();
}

void draw_keys_dialog(Ui& ui) {
    const Machine& machine = ui.session().machine();
    wrapped_text(ui_colour::dim_text,
                 fmt::format("The {}: type as you would anywhere else. Its other keys are these, "
                             "and F4 shows them all.",
                             machine.info().title));
    draw_key_table(ui, "machine", special_keys(machine), 12);
    ImGui::Separator();
    std::vector<KeyMeaning> hot_keys{{"Alt", "Tap it to open the menus"}};
    for (const HotKey& hot_key : ui.hot_keys())
        hot_keys.push_back({hot_key.keys, hot_key.help});
    draw_key_table(ui, "window", hot_keys, 18);
}

} // namespace

void add_keys_dialog(MainView& view) {
    view.ui().add_panel({"help", "Keys", 52, 0, draw_keys_dialog, Panel::Kind::dialog});
}

} // namespace wirewrap
