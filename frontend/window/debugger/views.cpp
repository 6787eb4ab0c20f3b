#include "frontend/window/debugger/views.hpp"

#include "frontend/debugging/debug_service.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

void draw_text(std::string_view text) {
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
}

void run_quietly(Ui& ui, std::string command) {
    ui.run(std::move(command), [](const CommandResult& result) {
        if (!result.error.empty())
            spdlog::error("{}", result.error);
    });
}

bool LineField::draw(Ui& ui, const char* name, const char* hint, float width,
                     ImGuiInputTextFlags flags, ImGuiInputTextCallback callback, void* context) {
    ImGui::SetNextItemWidth(width);
    const bool entered =
        ImGui::InputTextWithHint(fmt::format("##{}", name).c_str(), hint, buffer_, sizeof buffer_,
                                 flags | ImGuiInputTextFlags_EnterReturnsTrue, callback, context);
    ui.name_control(name);
    return entered;
}

std::optional<Place> place_from(Ui& ui, const std::string& text) {
    try {
        return parse_place(text, ui.session().machine(), debugger_of(ui.session()).symbols());
    } catch (const Error& error) {
        spdlog::error("{}", error.what());
        return std::nullopt;
    }
}

void draw_code_row(Ui& ui, u16 address, const std::string& place, bool is_current) {
    const Debugger& debugger = debugger_of(ui.session());
    const auto& all = debugger.breakpoints();
    const auto breakpoint = std::ranges::find_if(all, [&](const Breakpoint& candidate) {
        return candidate.trigger == Trigger::execute && candidate.armed() &&
               candidate.place.contains(debugger.machine().memory(), address, Direction::read);
    });
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::PushStyleColor(ImGuiCol_Header, ui_colour::dim_accent);
    if (ImGui::Selectable("##row", is_current))
        run_quietly(ui, breakpoint != all.end() ? fmt::format("delete-break {}", breakpoint->number)
                                                : "break " + place);
    ImGui::PopStyleColor();
    if (breakpoint != all.end()) {
        const float half = ImGui::GetFontSize() / 2;
        ImGui::GetWindowDrawList()->AddCircleFilled({corner.x + half, corner.y + half}, half * 0.6F,
                                                    ui_colour::error);
    }
    if (!ImGui::BeginPopupContextItem())
        return;
    if (ui.item("Run to here"))
        run_quietly(ui, "run-to " + place);
    ui.item("Set PC here", fmt::format("set-register pc {}", address));
    ImGui::EndPopup();
}

} // namespace wirewrap
