#pragma once

#include "components/core/archive.hpp"
#include "components/core/time.hpp"

#include <array>
#include <vector>

namespace wirewrap {

struct StereoSample {
    std::int16_t left = 0;
    std::int16_t right = 0;

    bool operator==(const StereoSample&) const = default;
};

/// Turns timed changes of level into samples. Each change adds one band-limited step, so nothing
/// is oversampled and silence is free. It is all integer: the order of the changes cannot matter.
class Mixer {
public:
    static constexpr int sample_rate = 44'100;
    /// The longest stretch that may pass between two flushes.
    static constexpr int max_frame_microseconds = 125'000;

    explicit Mixer(Frequency timeline);

    /// `time` is at or after the last flush. A full-scale step is 32767.
    void add_step(Time time, int left, int right);

    /// Completes the samples up to `time`, with the DC removed.
    void flush(Time time);
    /// What the last flush produced.
    std::span<const StereoSample> samples() const { return samples_; }

    void serialize(Archive& archive);

private:
    static constexpr int taps = 16;
    static constexpr int phase_bits = 9;

    struct Channel {
        std::vector<u32> slopes; // differences of the output; they may wrap while being summed
        u32 level = 0;
        i64 dc = 0;
        std::size_t used = 0; // slopes from here on are all zero
    };

    using Kernel = std::array<std::int16_t, taps>;
    static const std::vector<Kernel>& kernels();
    static void add_kernel(Channel& channel, std::size_t index, const Kernel& kernel, int step);
    void integrate(Channel& channel, std::int16_t StereoSample::*side);
    void rebase(Time time);

    Clock fine_clock_; // counts 1/65536ths of a sample
    const Kernel* kernels_;
    u64 samples_per_tick_; // with 32 bits of fraction, like base_fraction_
    u64 base_fraction_ = 0;
    Time base_;
    Time max_frame_;
    Channel left_;
    Channel right_;
    std::vector<StereoSample> samples_;
};

/// A change in a part's sound. A chip's voices may report theirs out of order.
struct LevelStep {
    Time time;
    int left = 0;
    int right = 0;
};

/// A part's sound, as levels from -32767 to 32767. It is silent until the config mixes it in.
class SoundOutput {
public:
    /// Gains are 0 to 1 for each side; a stereo source keeps its sides apart.
    void connect(Mixer& mixer, double left_gain, double right_gain);

    /// The level from `time` on, which must lie within the current frame.
    void set(Time time, int left, int right) {
        left = (left * left_gain_) >> gain_bits;
        right = (right * right_gain_) >> gain_bits;
        if (left == left_ && right == right_)
            return;
        mixer_->add_step(time, left - left_, right - right_);
        if (log_ != nullptr) [[unlikely]]
            log_step({time, left - left_, right - right_});
        left_ = left;
        right_ = right;
    }
    void set(Time time, int level) { set(time, level, level); }

    /// The level now, as it is mixed.
    int left() const { return left_; }
    int right() const { return right_; }
    /// Appends each change to `log`, until that is null again.
    void log_to(std::vector<LevelStep>* log) { log_ = log; }

    void serialize(Archive& archive);

private:
    static constexpr int gain_bits = 12;

    void log_step(LevelStep step);

    Mixer* mixer_ = nullptr;
    std::vector<LevelStep>* log_ = nullptr;
    int left_gain_ = 0;
    int right_gain_ = 0;
    int left_ = 0;
    int right_ = 0;
};

} // namespace wirewrap
