#include "frontend/window/debugger/views.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/host/texture.hpp"
#include "machines/debug/reports.hpp"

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

std::optional<unsigned> address_from(Ui& ui, const std::string& expression) {
    try {
        return static_cast<u16>(debugger_of(ui.session()).evaluate(expression));
    } catch (const Error& error) {
        spdlog::error("{}", error.what());
        return std::nullopt;
    }
}

DrawUi breakpoints_view() {
    return [field = LineField()](Ui& ui) mutable {
        if (field.draw(ui, "New breakpoint", "loop if a == 3, or write score, or line 100", -1)) {
            const std::string text = field.text();
            const bool has_event = trigger_named(text.substr(0, text.find(' '))).has_value();
            run_quietly(ui, (has_event ? "break-on " : "break ") + text);
            field.clear();
        }
        for (const Breakpoint& breakpoint : debugger_of(ui.session()).breakpoints()) {
            ImGui::PushID(breakpoint.number);
            if (bool enabled = breakpoint.enabled; ImGui::Checkbox("##enabled", &enabled))
                ui.run(
                    fmt::format("{}-break {}", enabled ? "enable" : "disable", breakpoint.number));
            ImGui::SameLine();
            ui.button("Delete", fmt::format("delete-break {}", breakpoint.number));
            ImGui::SameLine();
            draw_text(fmt::format("{}: {}; hits: {}", breakpoint.number, breakpoint.describe(),
                                  breakpoint.hits));
            if (!breakpoint.fault.empty())
                coloured_text(ui_colour::error, breakpoint.fault);
            ImGui::PopID();
        }
    };
}

namespace {

/// Shades what the beam has yet to reach, which is left from the last frame, and marks the beam.
void mark_beam(const Picture& picture, const Beam& beam) {
    const ImVec2 corner = ImGui::GetItemRectMin();
    const ImVec2 size = ImGui::GetItemRectSize();
    const auto at = [&](int x, int y) {
        return ImVec2(corner.x + size.x * std::clamp(x, 0, picture.width) / picture.width,
                      corner.y + size.y * std::clamp(y, 0, picture.height) / picture.height);
    };
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    constexpr ImU32 shade = IM_COL32(0, 0, 0, 150);
    constexpr ImU32 marker = ui_colour::accent;
    canvas.AddRectFilled(at(beam.x, beam.y), at(picture.width, beam.y + 1), shade);
    canvas.AddRectFilled(at(0, beam.y + 1), at(picture.width, picture.height), shade);
    canvas.AddLine(at(0, beam.y), at(picture.width, beam.y), marker);
    canvas.AddCircle(at(beam.x, beam.y), ImGui::GetFontSize() / 3, marker);
}

} // namespace

DrawUi beam_view() {
    return [texture = std::shared_ptr<Texture>()](Ui& ui) mutable {
        const Machine& machine = ui.session().machine();
        if (machine.video() == nullptr) {
            draw_text("This machine has no video chip.");
            return;
        }
        if (!texture)
            texture = std::make_shared<Texture>();
        const Picture picture = machine.video()->picture_so_far();
        texture->update(picture);
        draw_text(beam_report(machine));
        const auto aspect =
            static_cast<float>(picture.pixel_aspect * picture.width / picture.height);
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const float width = std::min(room.x, room.y * aspect);
        ImGui::Image(texture->id(), {width, width / aspect});
        mark_beam(picture, machine.video()->beam());
    };
}

DrawUi parts_view() {
    return [](Ui& ui) {
        Machine& machine = ui.session().machine();
        for (const auto& part : machine.board().parts()) {
            const bool open = ImGui::CollapsingHeader(
                fmt::format("{} ({})", part->name(), part->type().name).c_str());
            ui.name_control("Part " + part->name());
            tooltip(part->type().help);
            if (open) {
                const std::string report = part_report(machine, *part);
                draw_text(std::string_view(report).substr(report.find('\n') + 1));
            }
        }
    };
}

DrawUi profile_view() {
    return [](Ui& ui) {
        constexpr std::size_t rows = 100;
        const Debugger& debugger = debugger_of(ui.session());
        ui.button("Start", "profile start");
        ImGui::SameLine();
        ui.button("Stop", "profile stop");
        if (debugger.profile() != nullptr)
            draw_text(profile_report(debugger, rows));
    };
}

} // namespace wirewrap
