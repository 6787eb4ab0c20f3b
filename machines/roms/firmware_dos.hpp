#pragma once

#include "machines/config/config_file.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

/// Gives each sam_dos_rom its image, if its socket holds the built-in firmware. Throws Error if
/// there is no such image.
void fit_firmware_dos(Board& board, const MachineInfo& info);

/// Release 1.0's SAM firmware needed no sam_dos_rom, so a whole machine written then has none. This
/// adds one, and lets the firmware open tapes.
void add_firmware_dos(ConfigFile& machine, ConfigFaults& faults);

/// Whether the machine's ROM can bring in a DOS by itself.
bool has_firmware_dos(const Machine& machine);

/// The boot file of the built-in DOS for the SAM, which also runs on the original ROM.
ByteView builtin_sam_dos();

} // namespace wirewrap
