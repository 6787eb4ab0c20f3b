#include "components/media/tape/slicer.hpp"

#include <algorithm>
#include <cmath>

namespace wirewrap {
namespace {
namespace slicer {

/// How quickly the centre line and the loudness are followed, in seconds.
constexpr double settling_time = 0.03;
constexpr double quick_settling_time = 0.002;
/// The level changes once the signal is this far past the centre, or back from its peak, as a share
/// of its loudness.
constexpr double hysteresis = 0.4;
/// Anything this much quieter than the loudest part is silence.
constexpr double squelch = 0.06;
constexpr double dropout_squelch = 0.02;

std::size_t frames_in(double seconds, int rate) {
    return std::max(1L, std::lround(seconds * rate));
}

} // namespace slicer
} // namespace

Slicer::Slicer(const Slicing& slicing, int rate, double centre)
    : centred_(slicing.centring > 0), at_peaks_(slicing.at_peaks), frame_time_(1e9 / rate),
      follow_(1 / (rate * (centred_ ? slicer::quick_settling_time : slicer::settling_time))),
      squelch_(centred_ ? slicer::dropout_squelch : slicer::squelch), shortest_rest_(rate / 1000),
      smoother_(slicer::frames_in(slicing.smoothing, rate), centre),
      mean_(slicer::frames_in(slicing.centring, rate), centre), mean_of_means_(mean_),
      delay_(static_cast<double>(slicer::frames_in(slicing.centring, rate) - 1)), centre_(centre) {}

void Slicer::add(std::span<const float> samples, std::size_t stride, double loudest) {
    for (std::size_t at = 0; at < samples.size(); at += stride, ++frame_) {
        const double swing = swing_of(smoother_.add(samples[at]));
        // The tiny sums keep long silences out of denormal numbers, which are slow.
        loudness_ += (std::abs(swing) - loudness_) * follow_ + 1e-30;
        const double margin = std::max(slicer::hysteresis * loudness_, squelch_ * loudest);
        if (at_peaks_)
            follow_peaks(swing, margin);
        else
            compare(swing, margin);
    }
}

double Slicer::swing_of(double sample) {
    if (centred_) {
        // Two means in a row lag by just as long as one of them reaches back.
        const double centre = mean_of_means_.add(mean_.add(sample));
        return mean_.oldest() - centre;
    }
    const double swing = sample - centre_;
    centre_ += swing * follow_ + 1e-30;
    return swing;
}

void Slicer::compare(double swing, double margin) {
    const auto frame = static_cast<double>(frame_);
    if (high_ ? swing < -margin : swing > margin) {
        const double overshoot = (std::abs(swing) - margin) / std::abs(swing - previous_);
        end_pulse_at(frame - std::min(overshoot, 1.0));
    } else if (std::abs(swing) > margin && frame_ > last_loud_ + shortest_rest_) {
        // It rested and came back on the same side, so the rest stood for the other level.
        end_pulse_at(static_cast<double>(last_loud_) + 0.5);
        end_pulse_at(frame - 0.5);
    }
    last_loud_ = std::abs(swing) > margin ? frame_ : last_loud_;
    previous_ = swing;
}

void Slicer::follow_peaks(double swing, double margin) {
    const double advance = high_ ? swing - extreme_ : extreme_ - swing;
    if (advance < -margin)
        end_pulse_at(static_cast<double>(extreme_frame_));
    if (advance < -margin || advance > 0) {
        extreme_ = swing;
        extreme_frame_ = frame_;
    }
}

void Slicer::end_pulse_at(double frame) {
    tape_.append(high_, TapeTime{std::llround((frame - delay_) * frame_time_)} - tape_.length());
    high_ = !high_;
}

Tape Slicer::finish() && {
    end_pulse_at(static_cast<double>(frame_) + delay_);
    return std::move(tape_);
}

} // namespace wirewrap
