#include "components/host/text.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

constexpr std::string_view firmware_explanation =
    "The original ROMs are not ours to give away, so wirewrap has firmware of its own. That runs "
    "much of the software, but not all. If you have dumps, import them: a file, a folder or an "
    "archive will do, whatever the names. The machine then restarts.";

/// Whether the machine runs built-in firmware for want of an original.
bool lacks_original(const Seat& seat) {
    const MachineInfo& info = seat.machine->info();
    return seat.request.firmware == Firmware::automatic &&
           std::ranges::any_of(info.roms, [&](const FittedRom& rom) {
               const auto socket =
                   std::ranges::find(info.config->roms, rom.socket, &RomSocket::name);
               return rom.origin == FittedRom::Origin::builtin && !socket->known.empty();
           });
}

void import_button(MainView& view) {
    if (view.ui().button("Import ROMs…"))
        view.files().ask({"Import ROMs", "import-roms", FileQuestion::Wants::source_of_roms});
}

void draw_firmware_notice(MainView& view) {
    Ui& ui = view.ui();
    coloured_text(ui_colour::accent, "This machine is running the built-in firmware");
    wrapped_text(firmware_explanation);
    ui.button("Open a program…", "show open");
    ImGui::SameLine();
    import_button(view);
    ImGui::SameLine();
    if (ui.button("Got it", "setting firmware-notice off") || !lacks_original(ui.session().seat()))
        ui.show("welcome", false);
}

void draw_firmware_dialog(MainView& view) {
    Ui& ui = view.ui();
    const Seat& seat = ui.session().seat();
    wrapped_text(firmware_explanation);
    ImGui::Separator();
    for (const FittedRom& rom : seat.machine->info().roms) {
        coloured_text(ui_colour::dim_text, rom.socket);
        ImGui::SameLine(6 * ImGui::GetFontSize());
        coloured_text(rom.origin == FittedRom::Origin::builtin ? ui_colour::text : ui_colour::good,
                      printable_text(rom.title));
    }
    ImGui::Separator();
    import_button(view);
    ImGui::SameLine();
    if (seat.request.firmware == Firmware::builtin)
        ui.button("Restart with any originals", "firmware auto");
    else
        ui.button("Restart with the built-in firmware", "firmware builtin");
    ImGui::SameLine();
    ui.button("Close", "show firmware off");
}

} // namespace

void add_firmware_panels(MainView& view) {
    Ui& ui = view.ui();
    ui.add_panel({"firmware", "Firmware", 36, 0, [&view](Ui&) { draw_firmware_dialog(view); },
                  Panel::Kind::dialog});
    ui.add_panel(
        {"welcome", "", 0, 0, [&view](Ui&) { draw_firmware_notice(view); }, Panel::Kind::docked});
    ui.show("welcome", ui.session().service<Preferences>().settings.firmware_notice &&
                           lacks_original(ui.session().seat()));
}

} // namespace wirewrap
