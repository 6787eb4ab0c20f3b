#pragma once

#include "components/core/board.hpp"
#include "machines/config/faults.hpp"
#include "machines/config/machine_config.hpp"

namespace wirewrap {

/// Builds and connects all of a config that is sound, and adds to `faults` what only the parts
/// themselves can tell. The ROM sockets are empty and the power is off.
std::unique_ptr<Board> build_board(const MachineConfig& config, ConfigFaults& faults);

/// Finds the loops of wires that have not settled on a board that has been powered on.
void check_wire_loops(const MachineConfig& config, const Board& board, ConfigFaults& faults);

} // namespace wirewrap
