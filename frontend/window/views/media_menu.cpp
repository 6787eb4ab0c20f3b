#include "components/host/text.hpp"
#include "components/storage/tape_deck.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

void draw_tape_controls(Ui& ui, const TapeDeck& deck) {
    const bool loaded = deck.medium() != nullptr;
    ImGui::Separator();
    ui.item("Play when the machine listens", "tape auto", deck.mode() == TapeDeck::Mode::automatic,
            loaded);
    ui.item("Play", "tape play", deck.mode() == TapeDeck::Mode::play, loaded);
    ui.item("Stop", "tape stop", deck.mode() == TapeDeck::Mode::stop, loaded);
    ui.item("Rewind", "tape rewind", false, loaded);
}

void draw_media_menu(MainView& view) {
    const std::vector<SlotStatus> slots = view.ui().session().media().status();
    if (slots.empty())
        ImGui::TextDisabled("This machine has no drive or tape deck.");
    for (const SlotStatus& slot : slots) {
        const std::string file =
            printable_text(std::filesystem::path(slot.file).filename().native());
        if (view.ui().begin_menu(fmt::format("{}: {}###{}", slot.slot,
                                             file.empty() ? "empty" : shortened(file, 20),
                                             slot.slot))) {
            draw_slot_menu(view, slot);
            ImGui::EndMenu();
        }
    }
}

} // namespace

void draw_slot_menu(MainView& view, const SlotStatus& slot) {
    using Wants = FileQuestion::Wants;
    Ui& ui = view.ui();
    const bool filled = !slot.file.empty();
    const auto* deck = dynamic_cast<const TapeDeck*>(ui.session().media().find(slot.slot));
    if (ui.item("Insert…"))
        view.files().ask({"Insert a " + slot.medium, "insert " + slot.slot,
                          deck != nullptr ? Wants::file : Wants::file_or_folder});
    if (ui.item(fmt::format("New {}…", slot.medium)))
        view.files().ask(
            {"New " + slot.medium, "new " + slot.slot, Wants::new_file, "new" + slot.extension});
    if (ui.item("Save as…", {}, false, filled))
        view.files().ask({fmt::format("Save the {} as", slot.medium), "save-as " + slot.slot,
                          Wants::new_file, "copy" + slot.extension});
    ui.item("Eject", "eject " + slot.slot, false, filled);
    draw_backups_menu(ui, slot);
    ImGui::Separator();
    ui.item("Write protect",
            fmt::format("protect {} {}", slot.slot, slot.write_protected ? "off" : "on"),
            filled && slot.write_protected, filled);
    ui.item("Load at full speed", fmt::format("fast {} {}", slot.slot, slot.fast ? "off" : "on"),
            slot.fast);
    if (deck != nullptr)
        draw_tape_controls(ui, *deck);
}

void add_media_menu(MainView& view) {
    view.ui().add_menu("Media", [&view](Ui&) { draw_media_menu(view); });
}

} // namespace wirewrap
