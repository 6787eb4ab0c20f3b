#include "frontend/debugging/rebuild_watcher.hpp"

#include "components/host/text.hpp"
#include "frontend/debugging/debug_service.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

void RebuildWatcher::watch(const std::filesystem::path& program) {
    std::erase(programs_, program);
    programs_.push_back(program);
    files_.accept(program);
    session_.service<DebugService>().load_symbols_beside(program);
    follow_files();
}

void RebuildWatcher::follow_files() {
    std::vector<std::filesystem::path> all = session_.service<DebugService>().symbol_files();
    all.insert(all.end(), programs_.begin(), programs_.end());
    files_.watch(all);
}

/// A disk that the machine has written to has not been rebuilt.
void RebuildWatcher::overlook_own_writes() {
    std::vector<std::string> unsaved;
    for (const SlotStatus& slot : session_.media().status())
        if (slot.changed)
            unsaved.push_back(slot.file);
    for (const std::filesystem::path& program : programs_)
        if (!session_.options().read_only &&
            std::ranges::count(unsaved_media_, printable_text(program.native())) != 0)
            files_.accept(program);
    unsaved_media_ = std::move(unsaved);
}

void RebuildWatcher::poll() {
    constexpr int polls_between_looks = 10;
    if (programs_.empty() || reloading_)
        return;
    overlook_own_writes();
    follow_files();
    if (++polls_ < polls_between_looks)
        return;
    polls_ = 0;
    reloading_ = true;
    reload(files_.poll());
    reloading_ = false;
}

/// The symbols go first, so that the breakpoints are in place when the program starts.
void RebuildWatcher::reload(const std::vector<std::filesystem::path>& changed) {
    auto& service = session_.service<DebugService>();
    // A copy, because commands can run while a program is being opened.
    const std::vector<std::filesystem::path> programs = programs_;
    for (const bool is_program : {false, true}) {
        for (const std::filesystem::path& path : changed) {
            if ((std::ranges::count(programs, path) != 0) != is_program)
                continue;
            spdlog::info("{} has changed; reloading it", printable_text(path.native()));
            try {
                if (is_program) {
                    service.load_symbols_beside(path);
                    session_.set_paused(false);
                    session_.execute("open " + path.string());
                } else {
                    service.load_symbols(path);
                }
            } catch (const Error& error) {
                spdlog::error("{}", error.what()); // the next build may mend it
            }
        }
    }
}

} // namespace wirewrap
