#pragma once

#include "frontend/session/command.hpp"

namespace wirewrap {

// Each group of commands is defined in the file of its name.
void add_control_commands(CommandTable& table);
void add_keyboard_commands(CommandTable& table);
void add_media_commands(CommandTable& table);
void add_backup_commands(CommandTable& table);
void add_program_commands(CommandTable& table);
void add_fitting_commands(CommandTable& table);
void add_switch_commands(CommandTable& table);
void add_boot_commands(CommandTable& table);
void add_use_command(CommandTable& table);
void add_playback_commands(CommandTable& table);
void add_quick_commands(CommandTable& table);
void add_window_commands(CommandTable& table);
void add_recording_commands(CommandTable& table);
void add_inspection_commands(CommandTable& table);
void add_link_commands(CommandTable& table);
void add_pointer_commands(CommandTable& table);
void add_state_commands(CommandTable& table);
void add_breakpoint_commands(CommandTable& table);
void add_stepping_commands(CommandTable& table);
void add_examining_commands(CommandTable& table);
void add_memory_commands(CommandTable& table);
void add_source_commands(CommandTable& table);

} // namespace wirewrap
