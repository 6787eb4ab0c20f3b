#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "machines/debug/registers.hpp"
#include "machines/debug/reports.hpp"

namespace wirewrap {

namespace {

/// The registers, with those that have just changed marked; the stopwatch; and the paging.
class RegistersView {
public:
    void operator()(Ui& ui) {
        const Debugger& debugger = debugger_of(ui.session());
        const Machine& machine = debugger.machine();
        if (std::exchange(seen_time_, machine.now()) != machine.now())
            earlier_ = latest_;
        latest_ = machine.cpu().registers();

        const std::initializer_list<const char*> rows[] = {{"af", "af'", "ix", "ir"},
                                                           {"bc", "bc'", "iy", "im"},
                                                           {"de", "de'", "sp", "iff1"},
                                                           {"hl", "hl'", "pc", "iff2"}};
        for (const auto& row : rows) {
            for (const char* name : row) {
                draw_register(ui, *find_register(name));
                ImGui::SameLine();
            }
            ImGui::NewLine();
        }
        draw_text(format_flags(latest_.f) + (latest_.halted ? "  halted" : ""));
        if (ImGui::Selectable((stopwatch_report(debugger) + "###stopwatch").c_str()))
            ui.run("stopwatch reset");
        tooltip("Click to reset the stopwatch");
        for (const PagedRange& range : current_paging(machine.memory()))
            coloured_text(ui_colour::dim_text,
                          fmt::format("{:04X}-{:04X}  {}{}", range.first, range.last,
                                      bank_name(range.read),
                                      range.read == range.written ? "" : ", read only"));
    }

private:
    void draw_register(Ui& ui, const NamedRegister& named) {
        const u16 value = named.get(latest_);
        const std::string text =
            fmt::format("{} {:0{}X}", named.name, value, named.max > 0xFF ? 4 : 1);
        const bool changed = value != named.get(earlier_);
        ImGui::PushStyleColor(ImGuiCol_Text, changed ? ui_colour::warning : ui_colour::text);
        ImGui::Selectable(fmt::format("{}###{}", text, named.name).c_str(), false, 0,
                          ImGui::CalcTextSize("af' 0000 "));
        ImGui::PopStyleColor();
        ui.name_control(fmt::format("Register {}", named.name));
        if (!ImGui::BeginPopupContextItem(nullptr, ImGuiPopupFlags_MouseButtonLeft))
            return;
        if (ImGui::IsWindowAppearing())
            ImGui::SetKeyboardFocusHere();
        if (new_value_.draw(ui, "New value", "New value", 12 * ImGui::GetFontSize())) {
            ui.run(fmt::format("set-register {} {}", named.name, new_value_.text()));
            new_value_.clear();
            ImGui::CloseCurrentPopup();
        }
        ImGui::EndPopup();
    }

    LineField new_value_;
    Time seen_time_;
    Z80Registers latest_;
    Z80Registers earlier_;
};

} // namespace

DrawUi registers_view() {
    return RegistersView();
}

} // namespace wirewrap
