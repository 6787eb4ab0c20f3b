#pragma once

#include "machines/machine_factory.hpp"
#include "machines/opening/opened_file.hpp"

namespace wirewrap {

class MediaSet;

/// Whether the machine has a recipe for the file.
bool can_open(const MachineConfig& machine, const OpenedFile& file);

/// The name of the first machine that can open the file, the default one before any other. Throws
/// Error if there is none, or the file could be for any.
std::string machine_for(const MachineFactory& factory, const OpenedFile& file);

struct ReadyMachine {
    MachineRequest request; ///< with the add-ons that the files called for
    std::unique_ptr<Machine> machine;
};

/// Builds a machine with all that the files need, and runs it to its prompt. If the request names
/// no machine, one is chosen and given all the RAM that it takes. Says what it chose and added.
ReadyMachine prepare_machine(MachineFactory& factory, MachineRequest request,
                             std::span<const OpenedFile> files);

/// Inserts the files in a machine from prepare_machine(), and starts those that start.
void start_files(MachineFactory& factory, Machine& machine, MediaSet& media,
                 std::span<const OpenedFile> files);

/// Puts the file in a running machine, if that is all that it needs: a disk that is not booted, or
/// a tape that the machine is waiting for.
bool hand_over(const Machine& machine, MediaSet& media, const OpenedFile& file);

/// The BASIC program in the machine's memory. Throws Error if there is none.
Program basic_in_memory(const Machine& machine);

bool runs_builtin_firmware(const Machine& machine);

} // namespace wirewrap
