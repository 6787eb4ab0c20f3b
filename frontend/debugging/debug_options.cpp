#include "frontend/debugging/debug_options.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/debugging/gdb_server.hpp"
#include "frontend/debugging/rebuild_watcher.hpp"
#include "frontend/session/rewind.hpp"

namespace wirewrap {

void keep_history_if_needed(Session& session) {
    const auto goes_back = [&](const ScriptLine& line) {
        const Command* command = session.commands().command_of(line.text);
        return command != nullptr && command->needs_history;
    };
    const Options& options = session.options();
    if (!options.headless || options.commands_from_stdin || options.gdb_port ||
        std::ranges::any_of(options.script, goes_back))
        keep_history(session);
}

void apply_debug_options(Session& session) {
    const Options& options = session.options();
    for (const std::filesystem::path& file : options.symbol_files)
        session.service<DebugService>().load_symbols(file);
    if (options.watch && options.files.empty())
        throw Error("--watch needs a FILE to watch");
    if (options.watch)
        for (const std::filesystem::path& file : options.files)
            session.service<RebuildWatcher>().watch(file);
    if (options.gdb_port)
        session.service<GdbServer>();
}

void await_gdb_client(Session& session) {
    auto* server = session.find_service<GdbServer>();
    if (server == nullptr)
        return;
    server->start_serving();
    if (session.options().headless)
        server->serve_until_client_leaves();
}

} // namespace wirewrap
