#pragma once

#include "machines/machine_request.hpp"

namespace wirewrap {

class Session;
struct StateNotes;

/// What to ask for to build a machine from a state again, as for a restart or to fit an add-on.
/// That is the configs that it was built from if they still give the same machine, and otherwise
/// the state's own. `notes` is null for a state from elsewhere.
MachineRequest request_for_saved(Session& session, MachineDefinition saved,
                                 const StateNotes* notes);

/// With full paths, so that it means the same from any folder.
MachineRequest with_full_paths(MachineRequest request);

} // namespace wirewrap
