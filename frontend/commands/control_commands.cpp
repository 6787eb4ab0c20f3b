#include "frontend/commands/groups.hpp"
#include "frontend/session/session.hpp"

#include <ostream>

namespace wirewrap {

namespace {

void wait_command(Session& session, Arguments& arguments) {
    const i64 frames = arguments.number("N", 0, max_frames_argument);
    arguments.end();
    for (i64 frame = 0; frame < frames && session.run_frame(); ++frame) {
    }
}

void switch_command(Session& session, Arguments& arguments) {
    session.switch_to(arguments.rest("MACHINE"));
}

void reset_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.media().end_writing();
    session.machine().reset();
}

void nmi_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.media().flush(); // it may be a way out of the program, too
    session.machine().nmi();
}

void quit_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.request_quit();
    throw Quit{};
}

void help_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << session.commands().summary();
}

} // namespace

void add_control_commands(CommandTable& table) {
    table.add({"wait", "N", "Run N frames", wait_command});
    table.add({"switch", "MACHINE", "Change machine; the one left is kept", switch_command});
    table.add({"reset", "", "Press the reset button", reset_command});
    table.add({"nmi", "", "Send a non-maskable interrupt", nmi_command});
    table.add({"quit", "", "Write pending changes and leave", quit_command});
    table.add({"help", "", "List the commands", help_command});
}

} // namespace wirewrap
