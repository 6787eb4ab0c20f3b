#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/debugger/workbench.hpp"

#include <cmath>

namespace wirewrap {

namespace {

/// A source file. It goes to PC's line at each stop, and a click sets a breakpoint.
class SourceView {
public:
    void operator()(Ui& ui) {
        auto& service = ui.session().service<DebugService>();
        const LineTable& table = service.debugger().symbols().lines();
        if (table.files().empty()) {
            wrapped_text(
                ui_colour::dim_text,
                "No source lines are loaded. Start with --watch PROGRAM, or type `symbols "
                "FILE` in the console: sjasmplus's .sld or .lst, pyz80's .lst, SDCC's .noi "
                "or .cdb, or z88dk's .map.");
            return;
        }
        const SourceLine* at_pc = table.line_at(ui.session().machine().cpu().registers().pc);
        follow(ui, table, at_pc);
        draw_file_choice(ui, table);
        const SourceText& source = service.source_text(file_);
        if (!source.fault.empty())
            wrapped_text(ui_colour::error, source.fault);
        else
            draw_lines(ui, source, ui.session().paused() ? at_pc : nullptr);
    }

private:
    void follow(Ui& ui, const LineTable& table, const SourceLine* at_pc) {
        const auto go_to = [&](const SourceLine* line) {
            if (line == nullptr)
                return;
            file_ = line->file;
            wanted_line_ = line->number;
        };
        const Machine& machine = ui.session().machine();
        const std::pair moment(machine.now(), machine.cpu().registers().pc);
        if (!table.files().contains(file_)) {
            file_ = table.files().begin()->first;
            go_to(at_pc);
        }
        if (ui.session().paused() && std::exchange(seen_moment_, moment) != moment)
            go_to(at_pc);
        const auto& request = ui.session().service<Workbench>().code_request();
        if (std::exchange(seen_request_, request.serial) != request.serial)
            go_to(table.line_at(request.address));
    }

    void draw_file_choice(Ui& ui, const LineTable& table) {
        ImGui::SetNextItemWidth(-1);
        const bool open = ImGui::BeginCombo("##file", file_.c_str());
        if (!open) {
            ui.name_control("Source file");
            return;
        }
        for (const auto& [file, origin] : table.files())
            if (ui.item(file, {}, file == file_))
                file_ = file;
        ImGui::EndCombo();
    }

    void draw_lines(Ui& ui, const SourceText& source, const SourceLine* at_pc) {
        ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
        if (ImGui::BeginChild(file_.c_str(), {}, false, ImGuiWindowFlags_HorizontalScrollbar)) {
            const float row_height = ImGui::GetTextLineHeightWithSpacing();
            // A new window does not know its length until it has been drawn once.
            if (wanted_line_ != 0 && !ImGui::IsWindowAppearing())
                bring_into_view(static_cast<float>(std::exchange(wanted_line_, 0) - 1) * row_height,
                                row_height);
            ImGuiListClipper clipper;
            clipper.Begin(static_cast<int>(source.lines.size()), row_height);
            while (clipper.Step())
                for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
                    draw_line(ui, row + 1, source.lines[row],
                              at_pc != nullptr && at_pc->same_line({file_, row + 1}));
        }
        ImGui::EndChild();
        ImGui::PopStyleColor();
    }

    static void bring_into_view(float top, float row_height) {
        const float height = ImGui::GetWindowHeight();
        const float margin = 2 * row_height;
        if (top < ImGui::GetScrollY() + margin ||
            top + row_height + margin > ImGui::GetScrollY() + height)
            ImGui::SetScrollY(
                std::max(top - std::floor(height / row_height / 3) * row_height, 0.F));
    }

    void draw_line(Ui& ui, int number, const std::string& text, bool is_current) const {
        const SourceLine* code = debugger_of(ui.session()).symbols().lines().code_of(file_, number);
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        ImGui::PushID(number);
        if (code != nullptr) {
            draw_code_row(ui, code->address, fmt::format("{}:{}", file_, number), is_current);
            ImGui::SetCursorScreenPos(corner);
        }
        ImGui::PopID();
        coloured_text(code != nullptr ? ui_colour::dim_text : ui_colour::hovered,
                      fmt::format("  {:>4} ", number));
        ui.name_control(fmt::format("Line {}", number));
        ImGui::SameLine();
        ui.require_glyphs(text);
        draw_text(text);
    }

    std::string file_;
    int wanted_line_ = 0;
    std::pair<Time, u16> seen_moment_{never, 0};
    u64 seen_request_ = 0;
};

} // namespace

DrawUi source_view() {
    return SourceView();
}

} // namespace wirewrap
