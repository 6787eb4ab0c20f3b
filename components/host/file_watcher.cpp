#include "components/host/file_watcher.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {

FileWatcher::Stamp FileWatcher::stamp_of(const std::filesystem::path& file) {
    std::error_code missing;
    const auto time = last_write_time(file, missing);
    const std::uintmax_t size =
        missing || is_directory(file, missing) ? 1 : file_size(file, missing);
    return missing || size == 0 ? Stamp() : std::pair(time, size);
}

void FileWatcher::watch(const std::vector<std::filesystem::path>& files) {
    std::erase_if(files_,
                  [&](const auto& known) { return std::ranges::count(files, known.first) == 0; });
    for (const std::filesystem::path& file : files)
        if (!files_.contains(file))
            accept(file);
}

void FileWatcher::accept(const std::filesystem::path& file) {
    const Stamp stamp = stamp_of(file);
    files_[file] = {stamp, stamp};
}

std::vector<std::filesystem::path> FileWatcher::poll() {
    bool settled = true;
    for (auto& [file, stamps] : files_) {
        const Stamp before = std::exchange(stamps.seen, stamp_of(file));
        settled = settled && before == stamps.seen;
    }
    std::vector<std::filesystem::path> changed;
    for (auto& [file, stamps] : files_)
        if (settled && stamps.seen && std::exchange(stamps.accepted, stamps.seen) != stamps.seen)
            changed.push_back(file);
    return changed;
}

} // namespace wirewrap
