#include "components/host/text.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

void draw_fitted_roms(const MachineInfo& info) {
    for (const FittedRom& rom : info.roms) {
        coloured_text(ui_colour::dim_text, rom.socket);
        ImGui::SameLine(6 * ImGui::GetFontSize());
        wrapped_text(rom.origin == FittedRom::Origin::builtin ? ui_colour::text : ui_colour::good,
                     printable_text(rom.title));
    }
}

void draw_firmware_dialog(MainView& view) {
    Ui& ui = view.ui();
    const MachineInstance& instance = ui.session().instance();
    draw_fitted_roms(instance.machine->info());
    ImGui::Separator();
    wrapped_text("wirewrap has firmware of its own, which runs much of the software, but not all. "
                 "If you have dumps of the original ROMs, import them: a file, a folder or an "
                 "archive will do, whatever the names. The machine then restarts, and starts any "
                 "disk that is waiting.");
    wrapped_text("The author of the SAM Coupé's ROM, Andy Wright, allows it to be distributed. It "
                 "is the file Resource/samcoupe.rom in");
    coloured_text(ui_colour::accent, "github.com/simonowen/simcoupe");
    ImGui::Separator();

    if (ui.button("Import ROMs…"))
        view.files().ask({"Import ROMs", "import-roms", FileQuestion::Wants::source_of_roms});
    flow_to_button("Copy the address");
    if (ui.button("Copy the address"))
        ImGui::SetClipboardText("https://github.com/simonowen/simcoupe");
    const bool builtin = instance.request.firmware == Firmware::builtin;
    const std::string other =
        builtin ? "Restart with any originals" : "Restart with the built-in firmware";
    flow_to_button(other);
    ui.button(other, builtin ? "firmware auto" : "firmware builtin");
    flow_to_button("Close");
    ui.button("Close", "show firmware off");
}

} // namespace

void add_firmware_dialog(MainView& view) {
    view.ui().add_panel({"firmware", "Firmware", 40, 0,
                         [&view](Ui&) { draw_firmware_dialog(view); }, Panel::Kind::dialog});
}

} // namespace wirewrap
