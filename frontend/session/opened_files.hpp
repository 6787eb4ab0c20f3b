#pragma once

#include "frontend/session/session.hpp"

namespace wirewrap {

/// Which file each machine was last given to open, for the window to show.
class OpenedFiles : public Service {
public:
    explicit OpenedFiles(Session& session) : session_(session) {}

    /// The current machine has opened it.
    void note(const std::filesystem::path& file) {
        by_machine_[session_.instance().identity] = file;
        ++count_;
    }

    /// Empty if the current machine has opened none.
    std::filesystem::path current() const {
        const auto found = by_machine_.find(session_.instance().identity);
        return found != by_machine_.end() ? found->second : std::filesystem::path();
    }

    /// Goes up with each file that is opened.
    u64 count() const { return count_; }

private:
    Session& session_;
    std::map<std::string, std::filesystem::path> by_machine_;
    u64 count_ = 0;
};

} // namespace wirewrap
