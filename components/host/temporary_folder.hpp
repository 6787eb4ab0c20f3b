#pragma once

#include <filesystem>

namespace wirewrap {

/// A new folder that only this user can enter, removed with all that it holds.
class TemporaryFolder {
public:
    /// Throws Error if there is nowhere to make one.
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

} // namespace wirewrap
