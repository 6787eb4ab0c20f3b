#include "frontend/window/sound/drive_sounds.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace wirewrap {

namespace {

constexpr double seconds_per_sample = 1.0 / Mixer::sample_rate;
constexpr double full_turn = 2 * std::numbers::pi;
constexpr int knock_samples = Mixer::sample_rate / 40;

double white_noise(std::minstd_rand& source) {
    return 2.0 * static_cast<double>(source()) / std::minstd_rand::max() - 1;
}

} // namespace

/// The motor hums at its poles' rate, and the disk brushes its sleeve once in each turn.
double DriveSounds::spindle_sample(bool motor) {
    constexpr double seconds_to_speed = 0.08;
    constexpr double turns_per_second = 5;
    constexpr double hums_per_turn = 24;
    spindle_speed_ += ((motor ? 1 : 0) - spindle_speed_) * seconds_per_sample / seconds_to_speed;
    if (!motor && spindle_speed_ < 1e-3)
        return spindle_speed_ = 0;
    spindle_turns_ =
        std::fmod(spindle_turns_ + spindle_speed_ * turns_per_second * seconds_per_sample, 1);
    rumble_ += 0.08 * (white_noise(noise_) - rumble_);
    const double brush = rumble_ * (1 + 0.5 * std::sin(full_turn * spindle_turns_));
    return spindle_speed_ *
           (1500 * brush + 180 * std::sin(full_turn * hums_per_turn * spindle_turns_));
}

/// Each step rings the chassis at two pitches, which die away in a few milliseconds.
double DriveSounds::stepper_sample() {
    if (samples_since_step_ >= knock_samples)
        return 0;
    const double time = samples_since_step_++ * seconds_per_sample;
    return 2600 * std::exp(-time / 0.004) * std::sin(full_turn * 310 * time) +
           1500 * std::exp(-time / 0.0015) *
               (std::sin(full_turn * 1900 * time) + white_noise(noise_));
}

void DriveSounds::mix(bool motor, int track, std::span<StereoSample> sound) {
    constexpr int most_steps_in_a_frame = 7; // 3 ms is as fast as a drive steps
    const std::size_t steps = std::min(
        std::abs(track - std::exchange(track_, track).value_or(track)), most_steps_in_a_frame);
    for (std::size_t i = 0; i < sound.size(); ++i) {
        if (i * steps % sound.size() < steps)
            samples_since_step_ = 0;
        const double level = spindle_sample(motor) + stepper_sample();
        for (std::int16_t* side : {&sound[i].left, &sound[i].right})
            *side = static_cast<std::int16_t>(std::clamp(*side + level, -32767.0, 32767.0));
    }
}

} // namespace wirewrap
