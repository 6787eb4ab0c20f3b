#include "frontend/commands/groups.hpp"
#include "frontend/window/desk.hpp"
#include "frontend/window/window.hpp"

#include <ostream>

namespace wirewrap {

namespace {

Window& required_window(Session& session) {
    if (auto* window = session.find_service<Window>())
        return *window;
    throw CommandFailure("that command needs the window; leave out --headless");
}

void show_command(Session& session, Arguments& arguments) {
    Ui& ui = required_window(session).desk().ui();
    const std::string panel = arguments.word("PANEL");
    ui.show(panel, arguments.last_switch(ui.shown(panel)));
}

void controls_command(Session& session, Arguments& arguments) {
    arguments.end();
    for (const auto& [label, place] : required_window(session).desk().ui().controls())
        session.out() << fmt::format("{:.0f} {:.0f} {}\n", place.x, place.y, label);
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
    Desk& desk = required_window(session).desk();
    if (action == "capture" && !desk.input().machine_has_mouse())
        throw CommandFailure("this machine has no mouse; fit one as an add-on");
    desk.host().capture_mouse(action == "capture");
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
