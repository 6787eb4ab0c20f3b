#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/debugger/workbench.hpp"
#include "machines/debug/disassembler.hpp"

namespace wirewrap {

namespace {

/// The disassembly. It follows PC, and a click sets a breakpoint.
class CodeView {
public:
    void operator()(Ui& ui) {
        const Debugger& debugger = debugger_of(ui.session());
        const Machine& machine = debugger.machine();
        follow_pc_ |= machine.now() != seen_time_ || machine.cpu().registers().pc != pc_;
        seen_time_ = machine.now();
        pc_ = machine.cpu().registers().pc;
        if (go_to_.draw(ui, "Show code at", "Show code at", -1)) {
            if (const std::optional<Place> place = place_from(ui, go_to_.text()))
                top_ = static_cast<u16>(place->first);
            go_to_.clear();
        }
        const auto& request = ui.session().service<Workbench>().code_request();
        if (std::exchange(seen_request_, request.serial) != request.serial) {
            top_ = request.address;
            follow_pc_ = false;
        }
        ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
        if (ImGui::BeginChild("code", {}, false,
                              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse))
            draw_listing(ui, debugger);
        ImGui::EndChild();
        ImGui::PopStyleColor();
    }

private:
    void draw_listing(Ui& ui, const Debugger& debugger) {
        const MemorySpace& memory = debugger.machine().memory();
        const float row_height = ImGui::GetTextLineHeightWithSpacing();
        const auto lead_in = static_cast<int>(ImGui::GetContentRegionAvail().y / row_height / 5);
        if (std::exchange(follow_pc_, false) && std::ranges::count(shown_, pc_) == 0)
            top_ = instructions_before(memory, pc_, lead_in);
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
            const u16 to_pc = pc_ - address;
            address = to_pc > 0 && to_pc < instruction.length ? pc_ : instruction.next();
        }
    }

    void scroll(const MemorySpace& memory, int rows) {
        if (rows < 0)
            top_ = instructions_before(memory, top_, -rows);
        for (; rows > 0; --rows)
            top_ = disassemble(memory, top_, {}).next();
    }

    void draw_instruction(Ui& ui, const Debugger& debugger, const Instruction& instruction) const {
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        ImGui::PushID(instruction.address);
        draw_code_row(ui, instruction.address, place_of(debugger, instruction.address),
                      instruction.address == pc_);
        ui.name_control(fmt::format("Code {:04X}", instruction.address));
        ImGui::PopID();
        ImGui::SetCursorScreenPos(corner);
        draw_text(fmt::format("  {:<40}", format_instruction(instruction)));
        const SourceLine* line = debugger.symbols().lines().line_at(instruction.address);
        if (line != nullptr && line->address == instruction.address) {
            ImGui::SameLine();
            coloured_text(ui_colour::dim_text, line->describe());
        }
    }

    /// In the bank on show, and by name if it can be, so that a breakpoint follows a rebuild.
    static std::string place_of(const Debugger& debugger, u16 address) {
        const std::string label = debugger.symbols().describe(address);
        const bool in_memory = bank_at(debugger.machine().memory(), address).memory != nullptr;
        return (label.empty() ? fmt::format("0x{:04X}", address) : label) +
               (in_memory ? "@here" : "");
    }

    LineField go_to_;
    u16 top_ = 0;
    u16 pc_ = 0;
    std::vector<u16> shown_;
    bool follow_pc_ = true;
    Time seen_time_;
    u64 seen_request_ = 0;
};

} // namespace

DrawUi code_view() {
    return CodeView();
}

} // namespace wirewrap
