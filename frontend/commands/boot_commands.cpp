#include "frontend/commands/groups.hpp"
#include "frontend/opening/booting.hpp"
#include "frontend/session/session.hpp"

#include <ostream>

namespace wirewrap {

namespace {

void boot_command(Session& session, Arguments& arguments) {
    arguments.end();
    if (!boot_inserted_medium(session))
        throw CommandFailure("this machine holds no disk or tape that it can boot");
}

void run_program_command(Session& session, Arguments& arguments) {
    if (!arguments.empty())
        return run_disk_program(session, arguments.rest("NAME"));
    for (const DiskProgram& program : programs_on_disk(session))
        session.out() << program.name << '\n';
}

} // namespace

void add_boot_commands(CommandTable& table) {
    table.add({"boot", "", "Restart, and start the disk or tape that is in", boot_command});
    table.add({"run-program", "[NAME]", "Restart and run a program from the disk, or list them",
               run_program_command});
}

} // namespace wirewrap
