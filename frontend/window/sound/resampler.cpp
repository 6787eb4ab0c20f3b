#include "frontend/window/sound/resampler.hpp"

#include <algorithm>
#include <cmath>

namespace wirewrap {

namespace {

/// A Catmull-Rom curve through four samples, at `t` of the way from the second to the third.
std::int16_t curve_through(const std::array<StereoSample, 4>& samples,
                           std::int16_t StereoSample::*side, double t) {
    const double a = samples[0].*side;
    const double b = samples[1].*side;
    const double c = samples[2].*side;
    const double d = samples[3].*side;
    const double level =
        b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    return static_cast<std::int16_t>(std::lround(std::clamp(level, -32767.0, 32767.0)));
}

} // namespace

void Resampler::convert(std::span<const StereoSample> input, double step,
                        std::vector<StereoSample>& output) {
    for (const StereoSample sample : input) {
        recent_ = {recent_[1], recent_[2], recent_[3], sample};
        for (; position_ < 1; position_ += step)
            output.push_back({curve_through(recent_, &StereoSample::left, position_),
                              curve_through(recent_, &StereoSample::right, position_)});
        position_ -= 1;
    }
}

} // namespace wirewrap
