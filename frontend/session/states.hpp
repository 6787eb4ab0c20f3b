#pragma once

#include <filesystem>

namespace wirewrap {

class Session;

/// Replaces the file whole, or not at all.
void save_state(Session& session, const std::filesystem::path& path);

/// Whether the file is a saved state, sound or not. False if it cannot be read.
bool holds_state(const std::filesystem::path& path);
/// Builds the saved machine and moves to it. If that throws Error, nothing has changed.
void load_state(Session& session, const std::filesystem::path& path);

} // namespace wirewrap
