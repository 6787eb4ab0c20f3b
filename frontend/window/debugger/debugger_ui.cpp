#include "frontend/window/debugger/debugger_ui.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"

namespace wirewrap {

namespace {

struct DebugPanel {
    const char* name;
    const char* title;
    float width;
    float height;
    DrawUi (*make_view)();
};

constexpr DebugPanel debug_panels[] = {
    {"debugger", "Debugger", 48, 36, code_view},
    {"console", "Console", 46, 18, console_view},
    {"memory", "Memory", 46, 18, memory_view},
    {"breakpoints", "Breakpoints", 32, 12, breakpoints_view},
    {"beam", "Beam", 28, 24, beam_view},
    {"parts", "Parts", 32, 26, parts_view},
    {"profile", "Profile", 38, 20, profile_view},
};

struct DebugAction {
    const char* label;
    const char* command;
    const char* keys;
};

constexpr DebugAction debug_actions[] = {
    {"Continue", "continue", "Ctrl+F5"},     {"Step", "step", "Ctrl+F11"},
    {"Step over", "step-over", "Ctrl+F10"},  {"Step out", "step-out", "Ctrl+F12"},
    {"Step back", "step-back", "Shift+F11"}, {"Run back", "run-back", "Shift+F5"},
};

/// Brings up the debugger when a breakpoint stops the machine, unless a remote client is in charge.
class DebuggerUsher : public Service {
public:
    explicit DebuggerUsher(Session& session) : session_(session) {}

    void serve(Ui& ui) { ui_ = &ui; }
    void between_frames() override { look(); }
    void while_paused() override { look(); }

private:
    void look() {
        const auto* service = session_.find_service<DebugService>();
        if (service != nullptr &&
            std::exchange(seen_stops_, service->stops()) != service->stops() &&
            !session_.options().gdb_port && !ui_->shown("console"))
            ui_->show("debugger");
    }

    Session& session_;
    Ui* ui_ = nullptr;
    u64 seen_stops_ = 0;
};

DrawUi in_fixed_font(DrawUi view) {
    return [view = std::move(view)](Ui& ui) {
        ImGui::PushFont(ui.fixed_font());
        view(ui);
        ImGui::PopFont();
    };
}

void draw_debug_menu(Ui& ui) {
    for (const DebugPanel& panel : debug_panels)
        ui.panel_item(panel.title, panel.name);
    ImGui::Separator();
    for (const DebugAction& action : debug_actions)
        ui.item(action.label, action.command);
}

} // namespace

void add_debugger(Ui& ui) {
    ui.add_menu("Debug", draw_debug_menu);
    for (const DebugPanel& panel : debug_panels)
        ui.add_panel(
            {panel.name, panel.title, panel.width, panel.height, in_fixed_font(panel.make_view())});
    ui.add_hot_key({"Ctrl+F1", "show debugger toggle", "Debugger"});
    ui.add_hot_key({"Ctrl+F2", "show console toggle", "Console"});
    for (const DebugAction& action : debug_actions)
        ui.add_hot_key({.keys = action.keys,
                        .command = action.command,
                        .help = action.label,
                        .repeats = true});
    ui.session().service<DebuggerUsher>().serve(ui);
}

} // namespace wirewrap
