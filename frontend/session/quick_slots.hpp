#pragma once

#include <filesystem>

namespace wirewrap {

class Session;

/// The program, disk or tape that the quick slots now belong to. Empty for a bare machine.
std::filesystem::path quick_slot_owner(const Session& session);
/// Tells the quick slots of a file that has just been opened.
void note_opened_file(Session& session, const std::filesystem::path& path);

/// The state file that saving to a slot writes. Neither it nor its folder need exist.
std::filesystem::path quick_slot_file(const std::filesystem::path& owner, int slot);
/// The one that loading reads: that, or else a slot from when all programs shared nine. Empty if
/// there is neither.
std::filesystem::path filled_quick_slot(const std::filesystem::path& owner, int slot);

void quick_save(Session& session, int slot);
/// Throws CommandFailure if the slot is empty.
void quick_load(Session& session, int slot);

} // namespace wirewrap
