#pragma once

#include "machines/media/media_set.hpp"

#include <filesystem>

namespace wirewrap {

class Session;

/// Replaces the file whole, or not at all.
void save_state(Session& session, const std::filesystem::path& path);
/// As that, but leaves out any medium that has a file and is too large for a state.
void save_state_of_files(Session& session, const std::filesystem::path& path);

/// Whether the file is a saved state, sound or not. False if it cannot be read.
bool holds_state(const std::filesystem::path& path);
/// Builds the saved machine and moves to it. If that throws Error, the machine that was running
/// carries on. `when` says whether media go back to the files that this user saved them with.
void load_state(Session& session, const std::filesystem::path& path,
                MediaSet::Reconnect when = MediaSet::Reconnect::unless_newer);
/// `contents` have been read from `path`.
void load_state(Session& session, const std::filesystem::path& path, ByteView contents,
                MediaSet::Reconnect when = MediaSet::Reconnect::unless_newer);

} // namespace wirewrap
