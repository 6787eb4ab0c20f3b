#include "frontend/session/quick_slots.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"
#include "machines/state/state_file.hpp"

#include <fmt/chrono.h>
#include <imgui.h>

namespace wirewrap {

namespace {

constexpr int quick_slot_columns = 3;

/// One slot's file, read again whenever it changes.
class QuickSlotCard {
public:
    void draw(Ui& ui, int slot, float picture_height) {
        refresh(quick_slot_file(slot));
        const bool current = ui.session().service<Preferences>().settings.quick_slot == slot;
        picture_box(*thumbnail_, ImGui::GetContentRegionAvail().x, picture_height);
        if (ImGui::IsItemClicked())
            ui.run(fmt::format("setting quick-slot {}", slot));
        if (!details_.empty())
            tooltip(details_);
        ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                            current ? ui_colour::accent : ui_colour::control, 0, 0,
                                            current ? 2 : 1);
        ui.button(fmt::format("Save {}", slot), fmt::format("quick-save {}", slot));
        ImGui::SameLine();
        if (ui.button(fmt::format("Load {}", slot), fmt::format("quick-load {}", slot),
                      stamp_.has_value()))
            ui.show("states", false);
        ImGui::SameLine();
        coloured_text(ui_colour::dim_text, caption_);
    }

private:
    using Stamp = std::optional<std::filesystem::file_time_type>;

    void refresh(const std::filesystem::path& file) {
        std::error_code missing;
        const auto written = std::filesystem::last_write_time(file, missing);
        const Stamp stamp = missing ? Stamp{} : written;
        if (std::exchange(stamp_, stamp) == stamp && thumbnail_)
            return;
        thumbnail_ = std::make_shared<Texture>();
        caption_ = "empty";
        details_.clear();
        if (!stamp)
            return;
        const FilePreview preview = preview_file(file);
        const std::time_t time =
            std::chrono::system_clock::to_time_t(std::chrono::file_clock::to_sys(written));
        caption_ = preview.picture.pixels.empty()
                       ? "unusable"
                       : fmt::format("{:%d %b %H:%M}", fmt::localtime(time));
        details_ = fmt::format("{}", fmt::join(preview.lines, ", "));
        if (!preview.picture.pixels.empty())
            thumbnail_->update(preview.picture);
    }

    Stamp stamp_;
    std::shared_ptr<Texture> thumbnail_;
    std::string caption_;
    std::string details_;
};

struct QuickSlotGrid {
    void operator()(Ui& ui) {
        constexpr int rows = quick_slots / quick_slot_columns;
        const float row_height = ImGui::GetContentRegionAvail().y / rows;
        const float picture_height = std::max(row_height - ImGui::GetFrameHeightWithSpacing() -
                                                  2 * ImGui::GetStyle().CellPadding.y,
                                              1.0F);
        if (!ImGui::BeginTable("slots", quick_slot_columns))
            return;
        for (int slot = 1; slot <= quick_slots; ++slot) {
            ImGui::TableNextColumn();
            cards[slot - 1].draw(ui, slot, picture_height);
        }
        ImGui::EndTable();
    }

    std::array<QuickSlotCard, quick_slots> cards;
};

void draw_state_menu(MainView& view) {
    Ui& ui = view.ui();
    const int slot = ui.session().service<Preferences>().settings.quick_slot;
    std::error_code missing;
    ui.item(fmt::format("Save to slot {}", slot), "quick-save");
    ui.item(fmt::format("Load from slot {}", slot), "quick-load", false,
            std::filesystem::exists(quick_slot_file(slot), missing));
    ui.panel_item("Quick slots…", "states");
    ImGui::Separator();
    if (ui.item("Save state as…"))
        view.files().ask({"Save state", "save-state", FileQuestion::Wants::new_file,
                          ui.session().machine().info().name + std::string(state_extension)});
    if (ui.item("Load state…"))
        view.files().ask({"Load state", "load-state"});
    ImGui::Separator();
    ui.item("Rewind one second", "rewind 50");
    ui.item("Rewind ten seconds", "rewind 500");
    ImGui::TextDisabled("Or hold F8 to go back.");
}

} // namespace

void add_state_menu(MainView& view) {
    view.ui().add_menu("State", [&view](Ui&) { draw_state_menu(view); });
    view.ui().add_panel({"states", "Quick slots", 52, 44, QuickSlotGrid{}, Panel::Kind::dialog});
}

} // namespace wirewrap
