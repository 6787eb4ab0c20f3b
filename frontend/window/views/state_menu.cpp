#include "components/host/text.hpp"
#include "frontend/session/quick_slots.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/state_card.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

constexpr int quick_slot_columns = 3;

class QuickSlotCard {
public:
    void draw(Ui& ui, const std::filesystem::path& owner, int slot, float picture_height) {
        const std::filesystem::path file = filled_quick_slot(owner, slot);
        const bool sound = state_.refresh(file);
        if (std::exchange(edition_, state_.edition()) != edition_ || !thumbnail_) {
            thumbnail_ = std::make_shared<Texture>();
            if (sound)
                thumbnail_->update(state_.summary().thumbnail);
        }
        const bool current = ui.session().service<Preferences>().settings.quick_slot == slot;
        picture_box(*thumbnail_, ImGui::GetContentRegionAvail().x, picture_height);
        if (ImGui::IsItemClicked())
            ui.run(fmt::format("setting quick-slot {}", slot));
        if (!file.empty())
            tooltip(sound ? fmt::format("{}, {} after power-on", state_.title(),
                                        minutes_and_seconds(state_.summary().seconds))
                          : state_.fault());
        ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                            current ? ui_colour::accent : ui_colour::control, 0, 0,
                                            current ? 2 : 1);
        coloured_text(ui_colour::dim_text,
                      file.empty() ? "empty"
                      : !sound     ? "unusable"
                                   : state_.date() +
                                     (file != quick_slot_file(owner, slot) ? ", shared" : ""));
        ui.button(fmt::format("Save {}", slot), fmt::format("quick-save {}", slot));
        ImGui::SameLine();
        if (ui.button(fmt::format("Load {}", slot), fmt::format("quick-load {}", slot),
                      !file.empty()))
            ui.show("states", false);
    }

private:
    StateCard state_;
    int edition_ = 0;
    std::shared_ptr<Texture> thumbnail_;
};

struct QuickSlotGrid {
    void operator()(Ui& ui) {
        constexpr int rows = quick_slots / quick_slot_columns;
        const std::filesystem::path owner = quick_slot_owner(ui.session());
        coloured_text(ui_colour::dim_text,
                      owner.empty() ? "For a machine with no program or disk"
                                    : "For " + printable_text(owner.filename().native()));
        const float row_height = ImGui::GetContentRegionAvail().y / rows;
        const float picture_height = std::max(row_height - ImGui::GetFrameHeightWithSpacing() -
                                                  ImGui::GetTextLineHeightWithSpacing() -
                                                  2 * ImGui::GetStyle().CellPadding.y,
                                              1.0F);
        if (!ImGui::BeginTable("slots", quick_slot_columns))
            return;
        for (int slot = 1; slot <= quick_slots; ++slot) {
            ImGui::TableNextColumn();
            cards[slot - 1].draw(ui, owner, slot, picture_height);
        }
        ImGui::EndTable();
    }

    std::array<QuickSlotCard, quick_slots> cards;
};

void draw_state_menu(MainView& view) {
    Ui& ui = view.ui();
    const int slot = ui.session().service<Preferences>().settings.quick_slot;
    ui.item(fmt::format("Save to slot {}", slot), "quick-save");
    ui.item(fmt::format("Load from slot {}", slot), "quick-load", false,
            !filled_quick_slot(quick_slot_owner(ui.session()), slot).empty());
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
