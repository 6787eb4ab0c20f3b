#pragma once

#include "components/storage/image_file.hpp"

// An image that cannot be written has one companion file for its changes. Its name follows from
// the original's, so that it is found again: games.zip.chess.dsk.changes.dsk beside games.zip.
// `origin` is the original's full path, which may lead on into an archive.

namespace wirewrap {

/// The files that go by the companion's name, the newest first.
std::vector<std::filesystem::path> find_companions(const std::filesystem::path& origin);

/// Beside the original if that is possible, and otherwise with the user's data. Throws Error.
std::unique_ptr<ImageFile> create_companion(const Medium& medium,
                                            const std::filesystem::path& origin,
                                            std::string_view extension);

/// Whether the original, or a file in it if it is a folder, is newer than the companion.
bool is_newer_than_companion(const std::filesystem::path& origin,
                             const std::filesystem::path& companion);

} // namespace wirewrap
