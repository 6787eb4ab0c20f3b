#include "frontend/commands/groups.hpp"
#include "frontend/commands/window_control.hpp"
#include "frontend/session/session.hpp"

#include <ostream>

namespace wirewrap {

namespace {

WindowControl& required_window(Session& session) {
    if (auto* window = session.find_service<WindowControl>())
        return *window;
    throw CommandFailure("that command needs the window; leave out --headless");
}

void show_command(Session& session, Arguments& arguments) {
    WindowControl& window = required_window(session);
    const std::string panel = arguments.word("PANEL");
    window.show_panel(panel, arguments.last_switch(window.panel_shown(panel)));
}

void controls_command(Session& session, Arguments& arguments) {
    arguments.end();
    for (const auto& [label, x, y] : required_window(session).visible_controls())
        session.out() << fmt::format("{:.0f} {:.0f} {}\n", x, y, label);
}

void paste_command(Session& session, Arguments& arguments) {
    arguments.end();
    required_window(session).paste();
}

void mouse_command(Session& session, Arguments& arguments) {
    const std::string action = arguments.word("capture|release");
    arguments.end();
    if (action != "capture" && action != "release")
        throw Error("the mouse cannot '{}'; use capture or release", action);
    required_window(session).capture_mouse(action == "capture");
}

} // namespace

void add_window_commands(CommandTable& table) {
    table.add({"show", "PANEL [on|off|toggle]", "Open or close a panel or dialog", show_command});
    table.add({"controls", "", "List the menus and buttons in view, with their positions",
               controls_command});
    table.add({"paste", "", "Type the clipboard", paste_command});
    table.add({"mouse", "capture|release", "Give the mouse to the machine, or take it back",
               mouse_command});
}

} // namespace wirewrap
