#pragma once

#include "components/core/archive.hpp"

namespace wirewrap {

/// Entries and their named fields as bytes. docs/states.md gives the layout.
Bytes encode_entries(const MachineState& state);
/// Throws Error if the bytes are not that.
MachineState decode_entries(ByteView bytes);

} // namespace wirewrap
