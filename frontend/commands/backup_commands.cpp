#include "components/host/text.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/session.hpp"
#include "machines/media/backups.hpp"
#include "machines/media/limits.hpp"

#include <ostream>

namespace wirewrap {

namespace {

void backups_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    arguments.end();
    const std::vector<Backup> backups = session.media().backups(slot);
    if (backups.empty())
        session.out() << "no backups\n";
    for (int number = 0; const Backup& backup : backups)
        session.out() << fmt::format("{}: {}: {}\n", ++number, backup.description(),
                                     printable_text(backup.file.native()));
}

void restore_backup_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    const i64 number = arguments.optional_number("N", 1, limits::backups_of_a_medium).value_or(1);
    arguments.end();
    const std::vector<Backup> backups = session.media().backups(slot);
    if (number > std::ssize(backups))
        throw CommandFailure("{} has no backup {}; 'backups {}' lists them", slot, number, slot);
    session.media().restore_backup(slot, backups[number - 1]);
}

void revert_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    arguments.end();
    session.media().revert(slot);
}

} // namespace

void add_backup_commands(CommandTable& table) {
    table.add({"backups", "SLOT", "List the backups of the disk or tape, the newest first",
               backups_command});
    table.add({"restore-backup", "SLOT [N]", "Put a backup in the slot and its file",
               restore_backup_command});
    table.add({"revert", "SLOT", "Go back from the copy with your changes to the original",
               revert_command});
}

} // namespace wirewrap
