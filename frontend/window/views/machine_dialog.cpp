#include "components/host/text.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/machine_selection.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

constexpr const char* machine_panel = "machines";

/// Shows the heading above the first of each group.
void group_heading(const std::string& heading, std::string& last) {
    if (std::exchange(last, heading) == heading)
        return;
    if (ImGui::GetCursorPosY() > ImGui::GetFrameHeight())
        ImGui::Spacing();
    coloured_text(ui_colour::accent, upper_case(heading));
}

/// A radio button or a tick box, with a line about it below. True when it is clicked.
bool choice_row(Ui& ui, const MachineSelection::Choice& choice, bool chosen, bool is_radio) {
    const CatalogEntry& entry = choice.entry;
    const std::string title = entry.faulty ? entry.name + " (faulty)" : entry.title;
    const float indent = ImGui::GetFontSize() + ImGui::GetStyle().ItemInnerSpacing.x;
    ui.require_glyphs(title + entry.description);
    ImGui::PushID(choice.reference.c_str());
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    ImGui::PushStyleColor(ImGuiCol_FrameBg, ui_colour::control);
    bool clicked = is_radio ? ImGui::RadioButton("", chosen) : ImGui::Checkbox("", &chosen);
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    ui.name_control(title);
    if (is_radio && chosen && ImGui::IsWindowAppearing()) {
        ImGui::SetItemDefaultFocus();
        ImGui::SetScrollHereY();
    }
    ImGui::SameLine(ImGui::GetCursorPosX() + indent);
    ImGui::BeginGroup();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
    wrapped_text(title);
    if (!entry.description.empty())
        wrapped_text(ui_colour::dim_text, entry.description);
    if (!choice.missing.empty())
        wrapped_text(ui_colour::warning, "Needs its original ROM.");
    ImGui::PopStyleVar();
    ImGui::EndGroup();
    clicked |= ImGui::IsItemClicked();
    ImGui::PopID();
    return clicked;
}

class MachineDialog {
public:
    void operator()(Ui& ui) {
        // The lists are read afresh each time, so new files appear at once.
        if (ImGui::IsWindowAppearing() || !selection_)
            selection_ = std::make_shared<MachineSelection>(ui.session());
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const float height = room.y - ImGui::GetFrameHeightWithSpacing() -
                             ImGui::GetStyle().ItemSpacing.y -
                             ImGui::CalcTextSize(outcome().c_str(), nullptr, false, room.x).y;
        ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
        ImGui::BeginChild("machines", {0.48F * room.x, height}, true,
                          ImGuiWindowFlags_NavFlattened);
        draw_machines(ui);
        ImGui::EndChild();
        ImGui::SameLine();
        ImGui::BeginChild("add-ons", {0, height}, true, ImGuiWindowFlags_NavFlattened);
        draw_addons(ui);
        ImGui::EndChild();
        ImGui::PopStyleColor();

        const bool possible = selection_->fault().empty();
        wrapped_text(possible ? ui_colour::dim_text : ui_colour::warning, outcome());
        if (ui.button("Apply", selection_->command(), possible))
            ui.show(machine_panel, false);
        ImGui::SameLine();
        if (ui.button("Cancel"))
            ui.show(machine_panel, false);
    }

private:
    std::string outcome() const {
        const std::string& fault = selection_->fault();
        return !fault.empty() ? fault.substr(0, fault.find('\n'))
               : selection_->restarts()
                   ? "The machine will be turned off and on, with the same disks."
                   : "A machine that you leave is kept as it is.";
    }

    void draw_machines(Ui& ui) {
        std::string heading;
        for (const MachineSelection::Choice& machine : selection_->machines()) {
            group_heading(machine.entry.family.empty() ? "others" : machine.entry.family, heading);
            if (choice_row(ui, machine, machine.reference == selection_->machine(), true))
                selection_->choose_machine(machine.reference);
        }
    }

    void draw_addons(Ui& ui) {
        if (selection_->addons().empty())
            wrapped_text(ui_colour::dim_text, "No add-on fits this machine.");
        std::string heading;
        for (const MachineSelection::Choice& addon : selection_->addons()) {
            const std::vector<std::string>& sockets = addon.entry.sockets;
            group_heading(sockets.empty() ? "other add-ons" : sockets.front() + " socket", heading);
            if (choice_row(ui, addon, selection_->has(addon), false))
                selection_->toggle(addon);
        }
    }

    std::shared_ptr<MachineSelection> selection_;
};

} // namespace

void add_machine_dialog(MainView& view) {
    view.ui().add_panel(
        {machine_panel, "Machines and add-ons", 54, 38, MachineDialog{}, Panel::Kind::dialog});
}

} // namespace wirewrap
