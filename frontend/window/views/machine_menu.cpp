#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

/// The lists are read afresh each time that the menu opens, so new files appear at once.
class MachineMenu {
public:
    void operator()(Ui& ui) {
        if (ImGui::IsWindowAppearing())
            read_lists(ui.session());
        draw_machines(ui);
        draw_addons(ui);
        ui.item("Switch to the other machine", "switch-next");
        ui.panel_item("Firmware…", "firmware");
        ImGui::Separator();
        ui.item("Reset", "reset");
        ui.item("NMI", "nmi");
        ui.item("Turn off and on", "restart");
        ImGui::Separator();
        ui.item("Pause", "pause toggle", ui.session().paused());
        ui.item("Step one frame", "step-frame");
        draw_speeds(ui);
    }

private:
    void read_lists(const Session& session) {
        machines_ = MachineFactory::machines();
        // One that was started by its path is in no list, but the user may want it back.
        for (const auto& seat : session.seats()) {
            const MachineInfo& info = seat->machine->info();
            if (std::ranges::count(machines_, info.name, &CatalogEntry::name) == 0)
                machines_.push_back({info.name, info.title, info.config->family});
        }
        std::ranges::stable_sort(machines_, {}, &CatalogEntry::family);
        addons_ = MachineFactory::addons_for(*session.machine().info().config);
    }

    static std::string label_of(const CatalogEntry& entry) {
        return fmt::format("{}##{}", entry.faulty ? entry.name + " (faulty)" : entry.title,
                           entry.name);
    }

    void draw_machines(Ui& ui) const {
        if (!ui.begin_menu("Switch to"))
            return;
        const Session& session = ui.session();
        for (std::size_t i = 0; i < machines_.size(); ++i) {
            const CatalogEntry& machine = machines_[i];
            if (i > 0 && machine.family != machines_[i - 1].family)
                ImGui::Separator();
            const bool current = machine.name == session.machine().info().name;
            ui.item(label_of(machine), "switch " + machine.name, current);
            if (!current && session.find_seat(machine.name) != nullptr)
                tooltip("It is waiting as you left it");
        }
        ImGui::EndMenu();
    }

    void draw_addons(Ui& ui) const {
        if (!ui.begin_menu("Add-ons", !addons_.empty()))
            return;
        const std::vector<std::string>& fitted = ui.session().machine().info().addons;
        for (const CatalogEntry& addon : addons_) {
            const bool is_fitted = std::ranges::count(fitted, addon.name) != 0;
            ui.item(label_of(addon), (is_fitted ? "unfit " : "fit ") + addon.name, is_fitted);
        }
        ImGui::Separator();
        ImGui::TextDisabled("A change turns the machine off and on.");
        ImGui::EndMenu();
    }

    static void draw_speeds(Ui& ui) {
        if (!ui.begin_menu("Speed"))
            return;
        const int speed = ui.session().service<Preferences>().speed;
        for (const int percent : {25, 50, 100, 200, 400})
            ui.item(fmt::format("{}%", percent), fmt::format("speed {}", percent),
                    speed == percent);
        ui.item("As fast as possible", "speed max", speed == Preferences::unthrottled);
        ImGui::EndMenu();
    }

    std::vector<CatalogEntry> machines_;
    std::vector<CatalogEntry> addons_;
};

} // namespace

void add_machine_menu(MainView& view) {
    view.ui().add_menu("Machine", MachineMenu{});
}

} // namespace wirewrap
