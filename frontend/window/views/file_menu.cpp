#include "components/host/text.hpp"
#include "frontend/recording/recorder.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

void draw_recent_files(MainView& view) {
    Ui& ui = view.ui();
    const auto& files = ui.session().service<Preferences>().settings.recent_files;
    if (!ui.begin_menu("Open recent", !files.empty()))
        return;
    for (const std::filesystem::path file : files) {
        if (ui.item(shortened(printable_text(file.filename().native()), 36) + "##" + file.native()))
            view.files().open(file);
        tooltip(printable_text(file.native()));
    }
    ImGui::EndMenu();
}

void draw_file_menu(MainView& view) {
    Ui& ui = view.ui();
    const auto save_item = [&](const std::string& title, const char* command,
                               const char* extension) {
        if (ui.item(title + "…"))
            view.files().ask({title, command, FileQuestion::Wants::new_file,
                              ui.session().machine().info().name + extension});
    };
    ui.panel_item("Open…", "open");
    draw_recent_files(view);
    if (ui.item("Samples…"))
        view.files().show_samples();
    ImGui::Separator();
    draw_boot_items(ui);
    if (ui.item("Save BASIC program…"))
        view.files().ask(
            {"Save BASIC program", "save-program", FileQuestion::Wants::new_file, "program.bas"});
    ImGui::Separator();
    ui.item("Take a screenshot", "quick-screenshot");
    save_item("Save a screenshot as", "screenshot", ".png");
    save_item("Record sound", "record", ".wav");
    save_item("Record video", "record", ".mp4");
    ui.item("Stop recording", "record stop", false, ui.session().service<Recorder>().recording());
    ImGui::Separator();
    ui.item("Quit", "quit");
}

} // namespace

void add_file_menu(MainView& view) {
    view.ui().add_menu("File", [&view](Ui&) { draw_file_menu(view); });
}

} // namespace wirewrap
