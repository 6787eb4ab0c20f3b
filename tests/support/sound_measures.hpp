#pragma once

#include "components/core/mixer.hpp"

#include <cmath>
#include <complex>
#include <numbers>

namespace wirewrap::test {

using Recording = std::vector<StereoSample>;
using Side = std::int16_t StereoSample::*;

/// From the first rising zero crossing to the last.
inline double pitch_of(const Recording& sound) {
    std::vector<double> crossings;
    for (std::size_t i = 1; i < sound.size(); ++i) {
        const double before = sound[i - 1].left;
        if (before < 0 && sound[i].left >= 0)
            crossings.push_back(static_cast<double>(i) + before / (before - sound[i].left));
    }
    return crossings.size() < 2 ? 0
                                : static_cast<double>(crossings.size() - 1) * Mixer::sample_rate /
                                      (crossings.back() - crossings.front());
}

inline double loudness_of(const Recording& sound, Side side = &StereoSample::left) {
    double sum = 0;
    for (const StereoSample& sample : sound)
        sum += sample.*side * sample.*side;
    return std::sqrt(sum / static_cast<double>(sound.size()));
}

/// The amplitude at one frequency, under a window whose leakage is far below -60 dB.
inline double amplitude_at(const Recording& sound, double hertz) {
    std::complex<double> sum;
    const auto size = static_cast<double>(sound.size());
    for (std::size_t i = 0; i < sound.size(); ++i) {
        const double turn = 2 * std::numbers::pi * static_cast<double>(i);
        const double window = std::pow(1 - std::cos(turn / size), 2) / 1.5;
        sum += window * sound[i].left * std::polar(1.0, turn * hertz / Mixer::sample_rate);
    }
    return 2 * std::abs(sum) / size;
}

} // namespace wirewrap::test
