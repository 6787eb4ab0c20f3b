#pragma once

#include <filesystem>

namespace wirewrap {

class Session;

/// Starting the window only to close it must not cost the session before, so several are kept.
inline constexpr int kept_sessions = 5;

/// Where the window was closed `age` times ago, from 1. The file need not exist.
std::filesystem::path kept_session_file(int age);

/// Keeps the current machine as the latest. A fault is logged.
void keep_session(Session& session);
/// Carries on from there, with each disk and tape as its file is now. Throws Error.
void resume_session(Session& session, int age = 1);

} // namespace wirewrap
