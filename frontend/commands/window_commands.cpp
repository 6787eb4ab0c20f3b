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

void window_info_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << required_window(session).describe();
}

void bind_command(Session& session, Arguments& arguments) {
    const std::string source = arguments.word("SOURCE");
    required_window(session).bind(source, arguments.rest("TARGET"));
}

void pad_command(Session& session, Arguments& arguments) {
    const std::string control = arguments.word("CONTROL");
    required_window(session).work_gamepad(control, arguments.last_switch(false));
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
    table.add(
        {"window-info", "", "Print the window's size, pace and notices", window_info_command});
    table.add(
        {"bind", "SOURCE TARGET|default", "Remap a host key or a gamepad's control", bind_command});
    table.add(
        {"pad", "CONTROL [on|off]", "Work a gamepad's control, such as Pad1Button0", pad_command});
    table.add({"paste", "", "Type the clipboard", paste_command});
    table.add({"mouse", "capture|release", "Give the mouse to the machine, or take it back",
               mouse_command});
}

} // namespace wirewrap
