#include "frontend/window/debugger/debugger_ui.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/debugger/workbench.hpp"
#include "machines/debug/reports.hpp"

namespace wirewrap {

namespace {

std::vector<WorkbenchPanel> workbench_panels() {
    return {
        {"source", "Source", Tile::centre, source_view()},
        {"code", "Code", Tile::centre, code_view()},
        {"wiring", "Wiring", Tile::centre, wiring_view()},
        {"profile", "Profile", Tile::centre, profile_view()},
        {"console", "Console", Tile::below_centre, console_view()},
        {"breakpoints", "Breakpoints", Tile::below_centre, breakpoints_view()},
        {"registers", "Registers", Tile::right_top, registers_view()},
        {"parts", "Parts", Tile::right_top, parts_view()},
        {"calls", "Calls", Tile::right_middle, calls_view()},
        {"watches", "Watches", Tile::right_middle, watches_view()},
        {"stack", "Stack", Tile::right_middle, stack_view()},
        {"memory", "Memory", Tile::right_bottom, memory_view()},
        {"beam", "Beam", Tile::below_picture, beam_view()},
        {"video", "Video", Tile::below_picture, video_view()},
        {"sound", "Sound", Tile::below_picture, sound_view()},
        {"track", "Track", Tile::below_picture, track_view()},
    };
}

struct DebugAction {
    const char* label;
    const char* button;
    const char* command;
    const char* keys;
    bool needs_source = false;
};

constexpr DebugAction debug_actions[] = {
    {"Continue", "Continue", "continue", "Ctrl+F5"},
    {"Step a line", "Line", "step-line", "Ctrl+F7", true},
    {"Step over a line", "Next line", "next-line", "Ctrl+F8", true},
    {"Step", "Step", "step", "Ctrl+F11"},
    {"Step over", "Over", "step-over", "Ctrl+F10"},
    {"Step out", "Out", "step-out", "Ctrl+F12"},
    {"Step back", "Step back", "step-back", "Shift+F11"},
    {"Run back", "Run back", "run-back", "Shift+F5"},
};

void draw_debug_menu(Ui& ui) {
    auto& workbench = ui.session().service<Workbench>();
    ui.panel_item("Debugger", "debugger");
    if (ui.begin_menu("Panels")) {
        for (const WorkbenchPanel& panel : workbench.panels())
            ui.panel_item(panel.title, panel.name);
        ImGui::EndMenu();
    }
    if (ui.item("Reset the layout", {}, false, ui.shown("debugger")))
        workbench.reset_layout();
    ImGui::Separator();
    for (const DebugAction& action : debug_actions)
        ui.item(action.label, action.command);
}

} // namespace

void draw_tool_bar(Ui& ui) {
    const auto& service = ui.session().service<DebugService>();
    const Debugger& debugger = service.debugger();
    const bool paused = ui.session().paused();
    const float first_width = ImGui::GetCursorPosX() + ImGui::CalcTextSize("Continue  ").x;
    for (const DebugAction& action : debug_actions) {
        if (action.needs_source && debugger.symbols().lines().files().empty())
            continue;
        const bool first = &action == debug_actions;
        if (ui.button(first && !paused ? "Pause" : action.button))
            run_quietly(ui, first && !paused ? "pause on" : action.command);
        tooltip(first && !paused ? "F9" : fmt::format("{}: {}", action.label, action.keys));
        ImGui::SameLine(first ? first_width : 0);
    }
    if (paused && service.stop_is_current())
        draw_text(service.last_report());
    else if (paused)
        draw_text("Paused at " +
                  describe_address(debugger, debugger.machine().cpu().registers().pc));
    else
        draw_text("Running");
}

void add_debugger(Ui& ui) {
    ui.add_menu("Debug", draw_debug_menu);
    ui.session().service<Workbench>().install(ui, workbench_panels());
    ui.add_hot_key({"Ctrl+F1", "show debugger toggle", "Debugger"});
    ui.add_hot_key({"Ctrl+F2", "show console toggle", "Console"});
    for (const DebugAction& action : debug_actions)
        ui.add_hot_key({.keys = action.keys,
                        .command = action.command,
                        .help = action.label,
                        .repeats = true});
}

} // namespace wirewrap
