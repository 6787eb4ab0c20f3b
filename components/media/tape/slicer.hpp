#pragma once

#include "components/media/tape/tape.hpp"

namespace wirewrap {

/// The mean of the last few samples.
class MovingAverage {
public:
    MovingAverage(std::size_t size, double initial)
        : window_(size, initial), sum_(initial * static_cast<double>(size)),
          weight_(1 / static_cast<double>(size)) {}

    double add(double sample) {
        sum_ += sample - window_[next_];
        window_[next_] = sample;
        next_ = next_ + 1 < window_.size() ? next_ + 1 : 0;
        return sum_ * weight_;
    }

    double oldest() const { return window_[next_]; }

private:
    std::vector<double> window_;
    std::size_t next_ = 0;
    double sum_;
    double weight_;
};

/// One way to turn sound into two levels. Times are in seconds.
struct Slicing {
    /// Smoothing hides hiss, but would hide a turbo loader too.
    double smoothing = 0;
    /// If not 0, the centre line is the mean over about this long on either side, which takes away
    /// hum and thumps, and the loudness is followed quickly enough for a dropout.
    double centring = 0;
    /// The level changes where the signal turns, not where it crosses the centre. A worn tape's
    /// short cycles may never reach that.
    bool at_peaks = false;
};

/// A comparator with hysteresis, as in a computer's tape input. Edges fall between samples.
class Slicer {
public:
    /// `centre` is where the signal rests at first.
    Slicer(const Slicing& slicing, int rate, double centre);

    /// Takes every `stride`th sample. What is far below `loudest`, a standard deviation, is
    /// silence.
    void add(std::span<const float> samples, std::size_t stride, double loudest);
    Tape finish() &&;

private:
    double swing_of(double sample);
    void compare(double swing, double margin);
    void follow_peaks(double swing, double margin);
    void end_pulse_at(double frame);

    bool centred_;
    bool at_peaks_;
    double frame_time_;
    double follow_;
    double squelch_;
    i64 shortest_rest_;
    MovingAverage smoother_;
    MovingAverage mean_;
    MovingAverage mean_of_means_;
    double delay_;
    double centre_;

    Tape tape_;
    bool high_ = false;
    i64 frame_ = 0;
    i64 last_loud_ = 0;
    double loudness_ = 0;
    double previous_ = 0;
    double extreme_ = 0;
    i64 extreme_frame_ = 0;
};

} // namespace wirewrap
