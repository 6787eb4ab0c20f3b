#pragma once

#include <filesystem>
#include <vector>

namespace wirewrap {

/// Notices when any of a machine's config files has been saved.
class ConfigWatcher {
public:
    void watch(std::vector<std::filesystem::path> files);
    /// True once for each change, when it has stood still since the last call: an editor may save
    /// in several steps.
    bool poll();

private:
    using Stamps = std::vector<std::filesystem::file_time_type>;

    Stamps read_stamps() const;

    std::vector<std::filesystem::path> files_;
    Stamps loaded_;
    Stamps last_seen_;
};

} // namespace wirewrap
