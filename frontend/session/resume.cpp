#include "frontend/session/resume.hpp"

#include "components/host/process.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/states.hpp"
#include "machines/state/state_file.hpp"
#include "machines/user_folders.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

std::filesystem::path kept_session_file(int age) {
    return user_data_folder() / "states" / fmt::format("session-{}{}", age, state_extension);
}

void keep_session(Session& session) {
    // The earlier ones move along only once this one is safe. Two windows may close together.
    const std::filesystem::path newest = kept_session_file(1).replace_filename(
        fmt::format("closing-{}{}", process_id(), state_extension));
    try {
        make_folder(newest.parent_path());
        save_state_of_files(session, newest);
    } catch (const Error& error) {
        spdlog::warn("this session cannot be kept for --resume: {}", error.what());
        return;
    }
    std::error_code missing;
    for (int age = kept_sessions; age > 1; --age)
        rename(kept_session_file(age - 1), kept_session_file(age), missing);
    rename(newest, kept_session_file(1), missing);
}

void resume_session(Session& session, int age) {
    if (std::error_code missing; !exists(kept_session_file(age), missing))
        throw Error("there is no {}session to resume; one is kept each time the window is closed",
                    age > 1 ? "such " : "");
    load_state(session, kept_session_file(age), MediaSet::Reconnect::reload);
}

} // namespace wirewrap
