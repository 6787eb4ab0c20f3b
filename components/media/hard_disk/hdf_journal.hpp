#pragma once

#include "components/host/open_file.hpp"
#include "components/media/hard_disk/hard_disk.hpp"

#include <filesystem>

// IMAGE.journal holds the blocks that are about to be written into a hard disk image, so that a
// write that was cut short can be completed. docs/robustness.md gives the layout.

namespace wirewrap::hdf {

std::filesystem::path journal_of(std::filesystem::path image);

/// `before` reads what the open file `image` holds now.
Bytes encode_journal(const OpenFile& image, const HardDisk& before, const HardDisk::Blocks& blocks);

/// Lays the journal's blocks over `disk`, which reads the open file `image`. Does nothing, and
/// returns false, if they were meant for another image. Throws Error if the journal is damaged.
bool apply_journal(const std::filesystem::path& journal, const OpenFile& image, HardDisk& disk);

} // namespace wirewrap::hdf
