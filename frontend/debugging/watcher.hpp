#pragma once

#include "frontend/session/session.hpp"

namespace wirewrap {

/// Opens programs again, and reloads the symbols, when their files are rebuilt.
class Watcher : public Service {
public:
    explicit Watcher(Session& session) : session_(session) {}

    /// The program has just been opened. A .sym or .map file named after it is loaded too.
    void watch(const std::filesystem::path& program);
    void stop() { programs_.clear(); }

    void between_frames() override { poll(); }
    void while_paused() override { poll(); }

private:
    /// Tells a file that has been rewritten, once its writer seems to have finished.
    class Sentry {
    public:
        explicit Sentry(std::filesystem::path path) : path_(std::move(path)) { accept(); }

        const std::filesystem::path& path() const { return path_; }
        /// Looks at the file. True if it is not as it was at the last look.
        bool stirring();
        /// As of the last look, it is there and is not the one that was accepted.
        bool changed() const { return seen_ && seen_ != accepted_; }
        void accept() { accepted_ = seen_ = stamp(); }

    private:
        using Stamp = std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;
        Stamp stamp() const;

        std::filesystem::path path_;
        Stamp accepted_;
        Stamp seen_;
    };

    void poll();
    void overlook_own_writes();
    void follow_symbol_files();
    void reload();

    Session& session_;
    std::vector<Sentry> programs_;
    std::vector<Sentry> symbol_files_;
    std::vector<std::string> unsaved_media_;
    int polls_ = 0;
    bool reloading_ = false;
};

} // namespace wirewrap
