#include "frontend/window/fast_loading.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

// A click holds loading up only briefly, but a tune earns a second, which carries it over its
// rests.
constexpr int frames_earned_by_sound = 5;
constexpr int longest_rest_frames = 50;
constexpr int frames_after_a_key = 15;

/// A steady level that is dying away is no sound, so the wave must both rise and fall.
bool is_audible(std::span<const StereoSample> sound) {
    constexpr int least_swing = 256; // 42 dB below full scale
    int rise = 0;
    int fall = 0;
    for (std::size_t i = 1; i < sound.size(); ++i) {
        const int step = sound[i].left + sound[i].right - sound[i - 1].left - sound[i - 1].right;
        (step > 0 ? rise : fall) += std::abs(step);
    }
    return std::min(rise, fall) > least_swing;
}

} // namespace

void FastLoading::after_frame(bool loading, std::span<const StereoSample> sound, bool keys_down) {
    frames_until_silent_ =
        std::clamp(frames_until_silent_ + (is_audible(sound) ? frames_earned_by_sound : -1), 0,
                   longest_rest_frames);
    frames_until_hands_off_ =
        keys_down ? frames_after_a_key : std::max(frames_until_hands_off_ - 1, 0);
    active_ = loading && frames_until_silent_ == 0 && frames_until_hands_off_ == 0;
}

} // namespace wirewrap
