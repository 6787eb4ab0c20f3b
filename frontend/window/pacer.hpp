#pragma once

#include <chrono>

namespace wirewrap {

using HostClock = std::chrono::steady_clock;
using HostTime = HostClock::time_point;

/// Says when each frame is due on the host's clock. Deadlines add up from the first, so late
/// wake-ups cause no drift.
class Pacer {
public:
    /// Beyond this, lost time is given up instead of made up in a rush.
    static constexpr std::chrono::milliseconds longest_catch_up{100};

    /// When the next frame should start, after one that stands for `seconds` of the host's time.
    HostTime advance(HostTime now, double seconds);
    /// Forgets the past, as after a pause.
    void restart(HostTime now) { due_ = now; }

private:
    HostTime due_;
};

/// How fast the machine really runs, averaged over a second.
class SpeedMeter {
public:
    void add(HostTime now, double machine_seconds);
    void restart(HostTime now);
    int percent() const { return percent_; }

private:
    HostTime start_;
    double machine_seconds_ = 0;
    int percent_ = 100;
};

} // namespace wirewrap
