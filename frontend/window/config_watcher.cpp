#include "frontend/window/config_watcher.hpp"

#include <utility>

namespace wirewrap {

void ConfigWatcher::watch(std::vector<std::filesystem::path> files) {
    files_ = std::move(files);
    loaded_ = last_seen_ = read_stamps();
}

bool ConfigWatcher::poll() {
    const Stamps stamps = read_stamps();
    const bool settled = std::exchange(last_seen_, stamps) == stamps;
    return settled && std::exchange(loaded_, stamps) != stamps;
}

ConfigWatcher::Stamps ConfigWatcher::read_stamps() const {
    Stamps stamps;
    for (const std::filesystem::path& file : files_) {
        std::error_code missing;
        stamps.push_back(std::filesystem::last_write_time(file, missing));
    }
    return stamps;
}

} // namespace wirewrap
