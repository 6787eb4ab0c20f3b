#include "frontend/commands/groups.hpp"
#include "frontend/session/session.hpp"

namespace wirewrap {

namespace {

void type_command(Session& session, Arguments& arguments) {
    session.typist().type(arguments.text("TEXT"));
    session.finish_typing();
}

void press_command(Session& session, Arguments& arguments) {
    const Chord keys = parse_chord(arguments.word("KEY"));
    const std::optional<int> frames = arguments.optional_number("N", 1, max_frames_argument);
    arguments.end();
    session.typist().press(keys, frames);
    session.finish_typing();
}

} // namespace

void add_keyboard_commands(CommandTable& table) {
    table.add({"type", "TEXT", "Type on the machine's keyboard; \\n is RETURN", type_command});
    table.add({"press", "KEY[+KEY] [N]", "Hold the machine's keys for N frames", press_command});
}

} // namespace wirewrap
