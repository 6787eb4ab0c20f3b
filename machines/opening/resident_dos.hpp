#pragma once

#include "machines/machine.hpp"

namespace wirewrap {

enum class DosOffer : u8 {
    taken,
    not_needed, ///< it is no SAM, it has a DOS or can fetch one, or no page is free
    too_early,  ///< BASIC is not yet waiting for a line
};

/// Puts the built-in DOS into the memory of a SAM that has none, as if it had been booted, so that
/// SAVE goes to drive 1. The program and the line being typed are not touched, and BOOT still
/// starts any disk's own boot sector.
DosOffer offer_resident_dos(Machine& machine);

} // namespace wirewrap
