#pragma once

#include "machines/machine_request.hpp"

#include <optional>

namespace wirewrap {

/// The host files behind a state that this user saved. They are kept in the user's data folder, not
/// in the state, so a state that is shared neither tells of them nor can lead to any.
struct StateNotes {
    /// With full paths. It names no machine if that was itself built from a state's own config.
    MachineRequest request;
    std::filesystem::path program;
    std::map<std::string, std::filesystem::path> media; ///< by slot
};

/// `state` is what the file at `path` holds. Throws Error.
void write_state_notes(const std::filesystem::path& path, ByteView state, const StateNotes& notes);
/// Finds them for a copy of the state too. Nothing for a state from elsewhere.
std::optional<StateNotes> read_state_notes(const std::filesystem::path& path, ByteView state);

Bytes encode_state_notes(StateNotes notes);
/// Throws Error if they are damaged or too new.
StateNotes decode_state_notes(ByteView contents);

} // namespace wirewrap
