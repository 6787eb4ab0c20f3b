#include "frontend/commands/groups.hpp"

#include "frontend/debugging/debug_service.hpp"

namespace wirewrap {

CommandTable CommandTable::standard() {
    CommandTable table;
    add_control_commands(table);
    add_keyboard_commands(table);
    add_media_commands(table);
    add_backup_commands(table);
    add_program_commands(table);
    add_fitting_commands(table);
    add_switch_commands(table);
    add_boot_commands(table);
    add_use_command(table);
    add_playback_commands(table);
    add_quick_commands(table);
    add_window_commands(table);
    add_recording_commands(table);
    add_inspection_commands(table);
    add_link_commands(table);
    add_pointer_commands(table);
    add_state_commands(table);
    add_breakpoint_commands(table);
    add_stepping_commands(table);
    add_examining_commands(table);
    add_memory_commands(table);
    add_source_commands(table);
    return table;
}

/// A number may name symbols and registers, which are the debugger's.
void CommandTable::execute(Session& session, std::string_view line) const {
    const Command* command = command_of(line);
    if (command == nullptr)
        return;
    Arguments arguments(
        line, fmt::format("{} {}", command->name, command->usage),
        [&](std::string_view expression) { return debugger_of(session).evaluate(expression); });
    arguments.word("COMMAND");
    command->run(session, arguments);
}

} // namespace wirewrap
