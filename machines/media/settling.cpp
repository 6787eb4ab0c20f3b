#include "machines/media/settling.hpp"

#include "components/host/signals.hpp"
#include "machines/media/limits.hpp"

namespace wirewrap {

namespace {

/// Longer than one turn of the slowest disk.
constexpr int quiet_frames = 50;
/// Outlasts the gap between two drives' motors, and with the deck's own second, that between a
/// tape's header and its data.
constexpr int idle_frames_to_settle = 25;
/// For a program that never turns the motor off. No DOS pauses for as long between two writes.
constexpr int busy_frames_to_settle = 500;

} // namespace

void SettleTimer::count_frame(bool busy) {
    frames_since_write_ =
        has_new_writes() ? 0 : std::min(frames_since_write_ + 1, busy_frames_to_settle);
    frames_since_busy_ = busy ? 0 : std::min(frames_since_busy_ + 1, idle_frames_to_settle);
    skip_writes();
}

bool SettleTimer::settled() const {
    const bool idle = frames_since_busy_ == idle_frames_to_settle;
    return !has_new_writes() &&
           frames_since_write_ >= (idle ? quiet_frames : busy_frames_to_settle);
}

bool SettleTimer::worth_trying_ahead() const {
    constexpr int just_stopped = 10;
    // One DOS stops the motor with its command, and another leaves it running for seconds.
    return frames_since_busy_ == just_stopped || frames_since_write_ == quiet_frames;
}

FinishingTime::FinishingTime(int frames)
    : frames_(frames), deadline_(std::chrono::steady_clock::now() +
                                 std::chrono::seconds(limits::finishing_seconds)) {}

bool FinishingTime::take_frame() {
    const auto now = std::chrono::steady_clock::now();
    if (StopSignals::received())
        deadline_ =
            std::min(deadline_, now + std::chrono::seconds(limits::finishing_seconds_after_signal));
    return frames_-- > 0 && now < deadline_;
}

} // namespace wirewrap
