#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/debugger/workbench.hpp"
#include "machines/debug/call_stack.hpp"
#include "machines/debug/reports.hpp"

namespace wirewrap {

DrawUi calls_view() {
    return
        [addresses = std::vector<u16>(), seen = std::pair(never, Z80Registers())](Ui& ui) mutable {
            if (!ui.session().paused()) {
                coloured_text(ui_colour::dim_text, "Running");
                return;
            }
            const Debugger& debugger = debugger_of(ui.session());
            const std::pair moment(debugger.machine().now(), debugger.machine().cpu().registers());
            if (std::exchange(seen, moment) != moment) {
                addresses = {moment.second.pc};
                for (const CallFrame& frame : find_call_frames(debugger.machine()))
                    addresses.push_back(frame.call);
            }
            for (std::size_t depth = 0; depth < addresses.size(); ++depth) {
                const u16 address = addresses[depth];
                const SourceLine* line = debugger.symbols().lines().line_at(address);
                if (ImGui::Selectable(fmt::format("{:04X} {}###{}", address,
                                                  debugger.symbols().describe(address), depth)
                                          .c_str()))
                    ui.session().service<Workbench>().show_code_at(address);
                ui.name_control(fmt::format("Call {}", depth));
                if (line != nullptr) {
                    ImGui::SameLine();
                    coloured_text(ui_colour::dim_text, line->describe());
                }
            }
        };
}

DrawUi stack_view() {
    constexpr int rows = 32;
    return [](Ui& ui) { draw_text(stack_report(debugger_of(ui.session()), rows)); };
}

DrawUi watches_view() {
    struct Values {
        std::string earlier;
        std::string latest;
    };
    return [field = LineField(), values = std::map<std::string, Values>(),
            seen = never](Ui& ui) mutable {
        if (field.draw(ui, "New watch", "peek(score), or [sp]", -1)) {
            run_quietly(ui, "add-watch " + field.text());
            field.clear();
        }
        const Debugger& debugger = debugger_of(ui.session());
        const bool moved_on =
            std::exchange(seen, debugger.machine().now()) != debugger.machine().now();
        int number = 0;
        for (const std::string& expression : debugger.watch_list()) {
            const std::string now = watched_value(debugger, expression);
            Values& value = values.try_emplace(expression, Values{now, now}).first->second;
            value = {moved_on ? value.latest : value.earlier, now};
            if (ImGui::SmallButton(fmt::format("x##{}", ++number).c_str()))
                ui.run(fmt::format("delete-watch {}", number));
            ui.name_control(fmt::format("Delete watch {}", number));
            ImGui::SameLine();
            coloured_text(value.earlier != now ? ui_colour::warning : ui_colour::text,
                          fmt::format("{} = {}", expression, now));
        }
    };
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
