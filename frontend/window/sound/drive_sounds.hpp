#pragma once

#include "components/core/mixer.hpp"

#include <optional>
#include <random>

namespace wirewrap {

/// The noise of one floppy drive: the whirr of its spindle, and the knock of its head's stepper.
class DriveSounds {
public:
    /// Adds a frame of it to `sound`, for a drive that ended the frame in that state.
    void mix(bool motor, int track, std::span<StereoSample> sound);

private:
    double spindle_sample(bool motor);
    double stepper_sample();

    std::minstd_rand noise_;
    std::optional<int> track_;
    double spindle_speed_ = 0; // 0 to 1
    double spindle_turns_ = 0;
    double rumble_ = 0;
    int samples_since_step_ = Mixer::sample_rate;
};

} // namespace wirewrap
