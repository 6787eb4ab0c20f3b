#include "frontend/commands/groups.hpp"
#include "frontend/session/resume.hpp"
#include "frontend/session/rewind.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/states.hpp"
#include "machines/state/history.hpp"

namespace wirewrap {

namespace {

void save_state_command(Session& session, Arguments& arguments) {
    save_state(session, arguments.rest("FILE"));
}

void load_state_command(Session& session, Arguments& arguments) {
    load_state(session, arguments.rest("FILE"));
}

void rewind_command(Session& session, Arguments& arguments) {
    const auto frames = static_cast<u64>(arguments.number("N", 0, max_frames_argument));
    arguments.end();
    if (const u64 kept = history_of(session).frames_kept(); frames > kept)
        throw CommandFailure("cannot rewind {} frames: the history holds only {}", frames, kept);
    rewind_up_to(session, frames);
}

void resume_command(Session& session, Arguments& arguments) {
    const i64 age = arguments.optional_number("N", 1, kept_sessions).value_or(1);
    arguments.end();
    resume_session(session, static_cast<int>(age));
}

void undo_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.undo();
}

void redo_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.redo();
}

} // namespace

void add_state_commands(CommandTable& table) {
    table.add({"save-state", "FILE", "Save the machine and its media", save_state_command});
    table.add({"load-state", "FILE", "Carry on from a saved state", load_state_command});
    table.add({"resume", "[N]", "Carry on from where the window was closed, N times ago",
               resume_command});
    table.add({"rewind", "N", "Go back N frames", rewind_command, true});
    table.add({"undo", "", "Bring back the machine that was last replaced or power-cycled",
               undo_command});
    table.add({"redo", "", "Take back an undo", redo_command});
}

} // namespace wirewrap
