#pragma once

#include "machines/machine_factory.hpp"

namespace wirewrap {

/// The ROMs that the user's and the shipped configs know, none of them looked for yet.
std::vector<RomSighting> known_roms();

/// See MachineFactory::import_roms.
std::vector<ImportedRom> copy_known_roms(const std::filesystem::path& source);

} // namespace wirewrap
