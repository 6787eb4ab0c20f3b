#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

namespace wirewrap {

/// Notices when files have been rewritten, and their writer seems to have finished.
class FileWatcher {
public:
    /// Watches these alone. A change to one that was being watched already is not lost.
    void watch(const std::vector<std::filesystem::path>& files);
    /// Takes a file as it is now to be no change.
    void accept(const std::filesystem::path& file);

    /// The files that have changed, once each, when none has since the last call: an editor saves
    /// in steps, and an assembler writes several files in turn. A missing or empty file waits.
    std::vector<std::filesystem::path> poll();

private:
    using Stamp = std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

    struct Stamps {
        Stamp accepted;
        Stamp seen;
    };

    static Stamp stamp_of(const std::filesystem::path& file);

    std::map<std::filesystem::path, Stamps> files_;
};

} // namespace wirewrap
