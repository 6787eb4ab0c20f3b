#pragma once

#include "machines/machine_factory.hpp"
#include "machines/media/media_set.hpp"
#include "machines/state/state_file.hpp"

namespace wirewrap {

/// The machine, how to build it again, and its media. Valid at any moment between steps.
StateFile capture_state(Machine& machine, const MediaSet& media);
/// The same, with the settings and the choice of firmware that `request` built it with.
StateFile capture_state(Machine& machine, const MediaSet& media, const MachineRequest& request);

// Loading takes two calls, since a MediaSet needs its machine. Both throw Error, after which the
// new machine must be thrown away. Nothing in a state leads to a host file.

/// A new machine like the one that was saved, just powered on. An original ROM is taken from
/// `roms_at_hand`, by its SHA-1, before it is looked for.
std::unique_ptr<Machine> build_saved_machine(MachineFactory& factory, const StateFile& state,
                                             const std::map<std::string, Bytes>& roms_at_hand = {});
void restore_state(Machine& machine, MediaSet& media, const StateFile& state);

/// How to build the machine that `state` has given again. Unlike the state's own word, it is sure
/// to name no host file, and it has the image of every ROM.
MachineDefinition definition_of_saved(const Machine& machine, const StateFile& state);

} // namespace wirewrap
