#include "components/glue/switch.hpp"
#include "components/host/text.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/session.hpp"
#include "machines/config/faults.hpp"

#include <ostream>

namespace wirewrap {

namespace {

void list_switches_command(Session& session, Arguments& arguments) {
    arguments.end();
    const std::vector<Switch*> switches = session.machine().board().all<Switch>();
    if (switches.empty())
        session.out() << "this machine has no switches\n";
    for (const Switch* part : switches)
        session.out() << fmt::format("{}: {} ({}: {})\n", part->name(),
                                     part->positions()[part->position()], part->title(),
                                     spoken_list(part->positions(), "or"));
}

void set_switch_command(Session& session, Arguments& arguments) {
    const std::string name(arguments.word("NAME"));
    const std::string position(arguments.rest("POSITION"));
    std::vector<std::string> names;
    for (Switch* part : session.machine().board().all<Switch>()) {
        if (part->name() == name)
            return part->move_to(position);
        names.push_back(part->name());
    }
    throw Error("{} has no switch '{}'{}", session.machine().info().name, printable_text(name),
                hint(name, names));
}

} // namespace

void add_switch_commands(CommandTable& table) {
    table.add({"switches", "", "List the machine's switches and jumpers", list_switches_command});
    table.add({"set-switch", "NAME POSITION", "Move a switch", set_switch_command});
}

} // namespace wirewrap
