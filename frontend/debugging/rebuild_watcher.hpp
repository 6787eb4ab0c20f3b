#pragma once

#include "components/host/file_watcher.hpp"
#include "frontend/session/session.hpp"

namespace wirewrap {

/// Opens programs again, and reloads the symbols, when their files are rebuilt.
class RebuildWatcher : public Service {
public:
    explicit RebuildWatcher(Session& session) : session_(session) {}

    /// The program has just been opened. Symbols and source lines named after it are loaded too.
    void watch(const std::filesystem::path& program);
    void stop() { programs_.clear(); }

    void between_frames() override { poll(); }
    void while_paused() override { poll(); }

private:
    void poll();
    void overlook_own_writes();
    void follow_files();
    void reload(const std::vector<std::filesystem::path>& changed);

    Session& session_;
    FileWatcher files_;
    std::vector<std::filesystem::path> programs_;
    std::vector<std::string> unsaved_media_;
    int polls_ = 0;
    bool reloading_ = false;
};

} // namespace wirewrap
