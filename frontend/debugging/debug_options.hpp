#pragma once

namespace wirewrap {

class Session;

/// Before the first machine starts: keeps a history if the script or --gdb may need one.
void keep_history_if_needed(Session& session);
/// Once each FILE is open: --symbols, --watch, and the port of --gdb.
void apply_debug_options(Session& session);
/// After the script: with --gdb, pauses for a client. A headless run serves it here.
void await_gdb_client(Session& session);

} // namespace wirewrap
