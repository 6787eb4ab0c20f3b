#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <optional>
#include <string>

namespace wirewrap::test {

// Before the first test, the XDG folders are pointed at an empty one and WIREWRAP_ROMS is taken out
// of the environment, so that nothing of the user's reaches a test unasked.

std::filesystem::path source_path(std::string_view relative);
std::filesystem::path build_path(std::string_view relative);

/// The folder that WIREWRAP_ROMS named.
std::optional<std::filesystem::path> original_roms();
/// A file of that name anywhere below WIREWRAP_SOFTWARE. Work on a copy.
std::optional<std::filesystem::path> real_software(std::string_view file_name);

/// A new folder, removed with all that it holds.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::string operator/(std::string_view name) const { return path_ / name; }

    /// These return the new file's path.
    std::string write(std::string_view name, ByteView contents) const;
    std::string write(std::string_view name, std::string_view text) const;
    std::string copy(const std::filesystem::path& file) const;

private:
    std::filesystem::path path_;
};

} // namespace wirewrap::test
