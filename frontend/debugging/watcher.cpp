#include "frontend/debugging/watcher.hpp"

#include "components/host/text.hpp"
#include "frontend/debugging/debug_service.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

std::optional<std::filesystem::path> symbols_beside(const std::filesystem::path& program) {
    std::error_code unreadable;
    for (const char* extension : {".sym", ".map"})
        for (const auto& path : {std::filesystem::path(program).concat(extension),
                                 std::filesystem::path(program).replace_extension(extension)})
            if (is_regular_file(path, unreadable))
                return path;
    return std::nullopt;
}

} // namespace

Watcher::Sentry::Stamp Watcher::Sentry::stamp() const {
    std::error_code missing;
    const auto time = last_write_time(path_, missing);
    const std::uintmax_t size =
        missing || is_directory(path_, missing) ? 1 : file_size(path_, missing);
    return missing || size == 0 ? Stamp() : std::pair(time, size);
}

bool Watcher::Sentry::stirring() {
    const Stamp before = std::exchange(seen_, stamp());
    return before != seen_;
}

void Watcher::watch(const std::filesystem::path& program) {
    std::erase_if(programs_, [&](const Sentry& known) { return known.path() == program; });
    programs_.emplace_back(program);
    auto& service = session_.service<DebugService>();
    if (const auto symbols = symbols_beside(program); symbols && service.symbol_files().empty()) {
        try {
            spdlog::info("{}: {} symbols", printable_text(symbols->native()),
                         service.load_symbols(*symbols));
        } catch (const Error& error) {
            spdlog::warn("{}", error.what()); // the user did not ask for this file
        }
    }
    follow_symbol_files();
}

void Watcher::follow_symbol_files() {
    const auto& files = session_.service<DebugService>().symbol_files();
    std::erase_if(symbol_files_, [&](const Sentry& sentry) {
        return std::ranges::find(files, sentry.path()) == files.end();
    });
    for (const std::filesystem::path& file : files)
        if (std::ranges::find(symbol_files_, file, &Sentry::path) == symbol_files_.end())
            symbol_files_.emplace_back(file);
}

/// A disk that the machine has written to has not been rebuilt.
void Watcher::overlook_own_writes() {
    std::vector<std::string> unsaved;
    for (const SlotStatus& slot : session_.seat().media.status())
        if (slot.changed)
            unsaved.push_back(slot.file);
    for (Sentry& program : programs_) {
        const std::string name = printable_text(program.path().native());
        if (!session_.options().read_only && std::ranges::count(unsaved_media_, name) != 0)
            program.accept();
    }
    unsaved_media_ = std::move(unsaved);
}

void Watcher::poll() {
    constexpr int polls_between_looks = 10;
    if (programs_.empty() || reloading_)
        return;
    overlook_own_writes();
    follow_symbol_files();
    if (++polls_ < polls_between_looks)
        return;
    polls_ = 0;
    // An assembler writes the program and the symbols in turn, so wait until all are still.
    const auto stirring = [](Sentry& sentry) { return sentry.stirring(); };
    if (std::ranges::count_if(programs_, stirring) +
            std::ranges::count_if(symbol_files_, stirring) !=
        0)
        return;
    reloading_ = true;
    reload();
    reloading_ = false;
}

void Watcher::reload() {
    const auto reload_changed = [](std::vector<Sentry>& sentries, const auto& load) {
        // By index, because commands can run while a program is being opened.
        for (std::size_t i = 0; i < sentries.size(); ++i) { // NOLINT(modernize-loop-convert)
            if (!sentries[i].changed())
                continue;
            sentries[i].accept();
            const std::filesystem::path path = sentries[i].path();
            spdlog::info("{} has changed; reloading it", printable_text(path.native()));
            try {
                load(path);
            } catch (const Error& error) {
                spdlog::error("{}", error.what()); // the next build may mend it
            }
        }
    };
    reload_changed(symbol_files_, [&](const std::filesystem::path& path) {
        session_.service<DebugService>().load_symbols(path);
    });
    reload_changed(programs_, [&](const std::filesystem::path& path) {
        session_.set_paused(false);
        session_.execute("open " + path.string());
    });
}

} // namespace wirewrap
