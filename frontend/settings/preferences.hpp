#pragma once

#include "frontend/session/session.hpp"
#include "frontend/settings/settings.hpp"

namespace wirewrap {

/// How the user wants the machine shown and paced. Commands change it and the window follows it,
/// so a headless run accepts the same commands, to no effect.
struct Preferences : Service {
    static constexpr int true_speed = 100;
    static constexpr int unthrottled = 0;

    explicit Preferences(Session& /*session*/) {}

    Settings settings;
    int speed = true_speed; ///< in per cent
    bool fast_forward = false;
    bool rewinding = false;
};

} // namespace wirewrap
