#include "components/glue/switch.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>
#include <ranges>

namespace wirewrap {

namespace {

void draw_kept_machines(Ui& ui) {
    const Session& session = ui.session();
    if (!ui.begin_menu("Switch to", session.instances().size() > 1))
        return;
    for (const auto& instance : std::views::reverse(session.instances()))
        ui.item(instance->machine->info().title + "##" + instance->identity,
                "switch " + instance->identity, instance.get() == &session.instance());
    ImGui::EndMenu();
}

void draw_machine_switches(Ui& ui) {
    for (const Switch* part : ui.session().machine().board().all<Switch>()) {
        if (!ui.begin_menu(part->title() + "##" + part->name()))
            continue;
        for (const std::string& position : part->positions())
            ui.item(position, fmt::format("set-switch {} {}", part->name(), position),
                    position == part->positions()[part->position()]);
        ImGui::EndMenu();
    }
}

void draw_speeds(Ui& ui) {
    if (!ui.begin_menu("Speed"))
        return;
    const int speed = ui.session().service<Preferences>().speed;
    for (const int percent : {25, 50, 100, 200, 400})
        ui.item(fmt::format("{}%", percent), fmt::format("speed {}", percent), speed == percent);
    ui.item("As fast as possible", "speed max", speed == Preferences::unthrottled);
    ImGui::EndMenu();
}

void draw_machine_menu(Ui& ui) {
    ui.panel_item("Machines and add-ons…", "machines");
    ui.item("The other machine", "switch-next");
    draw_kept_machines(ui);
    ui.panel_item("Firmware…", "firmware");
    draw_machine_switches(ui);
    ImGui::Separator();
    ui.item("Reset", "reset");
    ui.item("NMI", "nmi");
    ui.item("Turn off and on", "restart");
    ImGui::Separator();
    ui.item("Pause", "pause toggle", ui.session().paused());
    ui.item("Step one frame", "step-frame");
    draw_speeds(ui);
    switch_item(ui, "Load at full speed", "fast-loading");
    tooltip("Off, disks and tapes take as long as they really did.");
}

} // namespace

void add_machine_menu(MainView& view) {
    view.ui().add_menu("Machine", draw_machine_menu);
}

} // namespace wirewrap
