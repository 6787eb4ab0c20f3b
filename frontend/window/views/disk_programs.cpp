#include "frontend/opening/booting.hpp"
#include "frontend/session/opened_files.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

constexpr const char* programs_panel = "programs";

/// The programs on a disk that does not boot. The list comes up whenever such a disk is opened.
class DiskPrograms : public Service {
public:
    explicit DiskPrograms(Session& session) : session_(session) {}

    /// They are read again only when a medium has been changed or written to.
    const std::vector<DiskProgram>& list() {
        std::vector<std::pair<std::string, u64>> media;
        for (const SlotStatus& slot : session_.media().status())
            media.emplace_back(slot.file, session_.media().slot(slot.slot).changes());
        if (std::exchange(media_, media) != media)
            programs_ = programs_on_disk(session_);
        return programs_;
    }

    /// True once after a file has been opened, if that is the disk with the programs.
    bool just_opened() {
        const auto& opened = session_.service<OpenedFiles>();
        if (std::exchange(files_opened_, opened.count()) == opened.count())
            return false;
        media_.clear();
        return !list().empty() &&
               std::ranges::any_of(session_.media().status(), [&](const SlotStatus& slot) {
                   return slot.medium == "disk" &&
                          slot.file.find(opened.current().filename()) != std::string::npos;
               });
    }

    void machine_arrived() override { media_.clear(); }

private:
    Session& session_;
    std::vector<std::pair<std::string, u64>> media_;
    std::vector<DiskProgram> programs_;
    u64 files_opened_ = 0;
};

/// A few rows are shown, and the rest scroll.
class ProgramsPanel {
public:
    void operator()(Ui& ui) {
        const std::vector<DiskProgram>& programs = ui.session().service<DiskPrograms>().list();
        ImGui::AlignTextToFramePadding();
        coloured_text(ui_colour::accent, "Click a program on the disk to run it.");
        ImGui::SameLine();
        if (ui.button("Hide") || programs.empty())
            ui.show(programs_panel, false);
        ImGui::BeginChild(
            "programs", {0, std::clamp(height_, 1.0F, 3.5F * ImGui::GetFrameHeightWithSpacing())});
        for (const DiskProgram& program : programs) {
            if (&program != &programs.front())
                flow_to_button(program.name);
            ImGui::PushID(&program);
            if (ui.button(program.name, "run-program " + program.name))
                ui.show(programs_panel, false);
            ImGui::PopID();
        }
        height_ = ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y;
        ImGui::EndChild();
    }

private:
    float height_ = 0;
};

} // namespace

void draw_boot_items(Ui& ui) {
    const std::vector<SlotStatus> slots = ui.session().media().status();
    const std::vector<DiskProgram>& programs = ui.session().service<DiskPrograms>().list();
    ui.item("Boot disk", "boot", false,
            programs.empty() && std::ranges::any_of(slots, [](const SlotStatus& slot) {
                return slot.medium == "disk" && !slot.file.empty();
            }));
    if (!ui.begin_menu("Run from disk", !programs.empty()))
        return;
    for (const DiskProgram& program : programs)
        ui.item(program.name, "run-program " + program.name);
    ImGui::EndMenu();
}

void add_disk_programs(MainView& view) {
    view.ui().add_panel({programs_panel, "", 0, 0, ProgramsPanel{}, Panel::Kind::docked});
    view.ui().before_each_frame([](Ui& ui) {
        if (ui.session().service<DiskPrograms>().just_opened())
            ui.show(programs_panel);
    });
}

} // namespace wirewrap
