#include "frontend/session/opened_files.hpp"
#include "frontend/session/other_machine.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

/// It stays until the user has opened a file or closed it, and then never comes again.
class Welcome {
public:
    explicit Welcome(MainView& view) : view_(view) {}

    void operator()(Ui& ui) {
        Session& session = ui.session();
        if (config_ != session.machine().info().config) {
            config_ = session.machine().info().config;
            other_ = machine_of_another_family(session);
        }
        coloured_text(ui_colour::accent, "Welcome.");
        ImGui::SameLine();
        wrapped_text(
            "Type on the machine, or drop a program, disk or tape on it. F1 lists the keys.");
        if (ui.button("Try a sample…"))
            view_.files().show_samples();
        flow_to_button("Open a file…");
        ui.button("Open a file…", "show open");
        if (other_) {
            const std::string label = "Switch to the " + other_->title;
            flow_to_button(label);
            ui.button(label, "switch " + other_->name);
        }
        flow_to_button("Got it");
        if (ui.button("Got it") || session.service<OpenedFiles>().count() > 0) {
            ui.run("setting firmware-notice off");
            ui.show("welcome", false);
        }
    }

private:
    MainView& view_;
    std::shared_ptr<const MachineConfig> config_;
    std::optional<CatalogEntry> other_;
};

} // namespace

void add_welcome(MainView& view) {
    Ui& ui = view.ui();
    ui.add_panel({"welcome", "", 0, 0, Welcome(view), Panel::Kind::docked});
    ui.show("welcome", ui.session().service<Preferences>().settings.welcome &&
                           ui.session().options().files.empty());
}

} // namespace wirewrap
