#include "frontend/commands/groups.hpp"
#include "frontend/session/session.hpp"

namespace wirewrap {

namespace {

void pointer_command(Session& session, Arguments& arguments) {
    constexpr int farthest = 4096;
    const bool moves = arguments.accept("by");
    if (!moves && !arguments.accept("at"))
        throw Error("write 'pointer by X Y' for a mouse, or 'pointer at X Y' for a light pen");
    PointerInput input;
    (moves ? input.dx : input.x) = static_cast<int>(arguments.number("X", -farthest, farthest));
    (moves ? input.dy : input.y) = static_cast<int>(arguments.number("Y", -farthest, farthest));
    input.buttons = low_byte(arguments.optional_number("BUTTONS", 0, 7).value_or(0));
    arguments.end();
    if (session.machine().board().all<PointerDevice>().empty())
        throw Error("this machine has no mouse or light pen; add one with --with");
    session.machine().send(input);
}

} // namespace

void add_pointer_commands(CommandTable& table) {
    table.add({"pointer", "by|at X Y [BUTTONS]",
               "Move the mouse, or place the light pen; buttons are 1 left, 2 middle, 4 right",
               pointer_command});
}

} // namespace wirewrap
