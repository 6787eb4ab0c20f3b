#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "machines/debug/disassembler.hpp"
#include "machines/debug/registers.hpp"
#include "machines/debug/reports.hpp"

namespace wirewrap {

namespace {

/// The disassembly, with the stepping buttons above and the registers, stack and paging beside it.
class CodeView {
public:
    void operator()(Ui& ui) {
        const Debugger& debugger = debugger_of(ui.session());
        notice_progress(debugger.machine());
        draw_buttons(ui);
        draw_status(ui, debugger);
        const float side_width = std::min(ImGui::CalcTextSize("0").x * side_columns,
                                          ImGui::GetContentRegionAvail().x / 2);
        if (ImGui::BeginChild("code", {-side_width, 0}, true,
                              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse))
            draw_listing(ui, debugger);
        ImGui::EndChild();
        ImGui::SameLine();
        if (ImGui::BeginChild("side"))
            draw_side(ui, debugger);
        ImGui::EndChild();
    }

private:
    static constexpr float side_columns = 33;
    static constexpr int stack_rows = 6;

    void notice_progress(const Machine& machine) {
        if (machine.now() != seen_time_)
            earlier_ = latest_;
        follow_pc_ |= machine.now() != seen_time_ || machine.cpu().registers().pc != latest_.pc;
        seen_time_ = machine.now();
        latest_ = machine.cpu().registers();
    }

    static void draw_buttons(Ui& ui) {
        const bool paused = ui.session().paused();
        const std::pair<const char*, const char*> buttons[] = {
            {paused ? "Continue" : "Pause", paused ? "continue" : "pause on"},
            {"Step", "step"},
            {"Over", "step-over"},
            {"Out", "step-out"},
            {"Step back", "step-back"},
            {"Run back", "run-back"}};
        for (const auto& [label, command] : buttons) {
            if (ui.button(label))
                run_quietly(ui, command);
            ImGui::SameLine();
        }
    }

    void draw_status(Ui& ui, const Debugger& debugger) {
        if (go_to_.draw(ui, "Show code at", "Show code at", -1)) {
            top_ = address_from(ui, go_to_.text()).value_or(top_);
            go_to_.clear();
        }
        const auto& service = ui.session().service<DebugService>();
        if (service.stop_is_current())
            draw_text(service.last_report());
        else
            draw_text(ui.session().paused() ? "Paused at " + describe_address(debugger, latest_.pc)
                                            : "Running");
    }

    void draw_listing(Ui& ui, const Debugger& debugger) {
        const MemorySpace& memory = debugger.machine().memory();
        const float row_height = ImGui::GetTextLineHeightWithSpacing();
        const auto lead_in = static_cast<int>(ImGui::GetContentRegionAvail().y / row_height / 5);
        if (std::exchange(follow_pc_, false) && std::ranges::count(shown_, latest_.pc) == 0)
            top_ = instructions_before(memory, latest_.pc, lead_in);
        if (ImGui::IsWindowHovered())
            scroll(memory, static_cast<int>(-3 * ImGui::GetIO().MouseWheel));

        shown_.clear();
        for (u16 address = top_; ImGui::GetContentRegionAvail().y >= row_height;) {
            if (const std::string_view label = debugger.symbols().name_at(address); !label.empty())
                coloured_text(ui_colour::accent, fmt::format("{}:", label));
            // PC must not come so near the bottom that nothing shows after it.
            if (ImGui::GetContentRegionAvail().y >= 3 * row_height)
                shown_.push_back(address);
            const Instruction instruction = disassemble(memory, address, debugger.symbols());
            draw_instruction(ui, debugger, instruction);
            // Code may be entered in what looked like the middle of an instruction.
            const u16 to_pc = latest_.pc - address;
            address = to_pc > 0 && to_pc < instruction.length ? latest_.pc : instruction.next();
        }
    }

    void scroll(const MemorySpace& memory, int rows) {
        if (rows < 0)
            top_ = instructions_before(memory, top_, -rows);
        for (; rows > 0; --rows)
            top_ = disassemble(memory, top_, {}).next();
    }

    void draw_instruction(Ui& ui, const Debugger& debugger, const Instruction& instruction) const {
        const MemorySpace& memory = debugger.machine().memory();
        const auto& all = debugger.breakpoints();
        const auto breakpoint = std::ranges::find_if(all, [&](const Breakpoint& candidate) {
            return candidate.trigger == Trigger::execute && candidate.armed() &&
                   candidate.place.contains(memory, instruction.address, Direction::read);
        });
        const std::string place = place_of(debugger, instruction.address);
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        if (ImGui::Selectable(("  " + format_instruction(instruction)).c_str(),
                              instruction.address == latest_.pc))
            run_quietly(ui, breakpoint != all.end()
                                ? fmt::format("delete-break {}", breakpoint->number)
                                : "break " + place);
        if (breakpoint != all.end()) {
            const float half = ImGui::GetFontSize() / 2;
            ImGui::GetWindowDrawList()->AddCircleFilled({corner.x + half * 0.7F, corner.y + half},
                                                        half * 0.6F, ui_colour::error);
        }
        ui.name_control(fmt::format("Code {:04X}", instruction.address));
        if (!ImGui::BeginPopupContextItem())
            return;
        if (ui.item("Run to here"))
            run_quietly(ui, "run-to " + place);
        ui.item("Set PC here", fmt::format("set-register pc {}", instruction.address));
        ImGui::EndPopup();
    }

    /// In the bank on show, and by name if it can be, so that a breakpoint follows a rebuild.
    static std::string place_of(const Debugger& debugger, u16 address) {
        const std::string label = debugger.symbols().describe(address);
        const bool in_memory = bank_at(debugger.machine().memory(), address).memory != nullptr;
        return (label.empty() ? fmt::format("0x{:04X}", address) : label) +
               (in_memory ? "@here" : "");
    }

    void draw_side(Ui& ui, const Debugger& debugger) {
        const std::initializer_list<const char*> rows[] = {{"af", "af'", "ix"},
                                                           {"bc", "bc'", "iy"},
                                                           {"de", "de'", "sp"},
                                                           {"hl", "hl'", "pc"},
                                                           {"ir", "iff1", "im"}};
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

        coloured_text(ui_colour::dim_text, "Stack");
        draw_text(stack_report(debugger, stack_rows));
        coloured_text(ui_colour::dim_text, "Paging");
        for (const PagedRange& range : current_paging(debugger.machine().memory()))
            draw_text(fmt::format("{:04X}-{:04X}  {}{}", range.first, range.last,
                                  bank_name(range.read),
                                  range.read == range.written ? "" : ", read only"));
    }

    void draw_register(Ui& ui, const NamedRegister& named) {
        const u16 value = named.get(latest_);
        const std::string text =
            fmt::format("{} {:0{}X}", named.name, value, named.max > 0xFF ? 4 : 1);
        const bool changed = value != named.get(earlier_);
        ImGui::PushStyleColor(ImGuiCol_Text, changed ? ui_colour::warning : ui_colour::text);
        ImGui::Selectable(fmt::format("{}###{}", text, named.name).c_str(), false, 0,
                          ImGui::CalcTextSize("af' 0000"));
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

    LineField go_to_;
    LineField new_value_;
    u16 top_ = 0;
    std::vector<u16> shown_;
    bool follow_pc_ = true;
    Time seen_time_;
    Z80Registers latest_;
    Z80Registers earlier_;
};

} // namespace

DrawUi code_view() {
    return CodeView();
}

} // namespace wirewrap
