#include "components/core/mixer.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace wirewrap {

namespace {

constexpr int kernel_bits = 14;
constexpr int fine_bits = 16;
constexpr int dc_shift = 9; // a high-pass at 14 Hz, like a coupling capacitor
constexpr int max_level = 32767;
constexpr std::size_t max_logged_steps = 1 << 16;

/// A Kaiser-windowed sinc, `x` samples from its centre. It stops everything from 23 kHz up.
double low_pass_impulse(double x, double half_width) {
    constexpr double cutoff = 0.385;
    constexpr double beta = 6.6;
    const double window_squared = 1 - (x / half_width) * (x / half_width);
    double window = 1; // the Bessel function I0, by its series
    double term = 1;
    for (int k = 1; k < 16; ++k) {
        term *= beta * beta * window_squared / (4 * k * k);
        window += term;
    }
    const double angle = 2 * std::numbers::pi * cutoff * x;
    return window * (angle == 0 ? 1 : std::sin(angle) / angle);
}

} // namespace

const std::vector<Mixer::Kernel>& Mixer::kernels() {
    static const std::vector<Kernel> table = [] {
        std::vector<Kernel> rows(1 << phase_bits);
        for (std::size_t phase = 0; phase < rows.size(); ++phase) {
            const double centre = taps / 2.0 - 1 + static_cast<double>(phase) / (1 << phase_bits);
            std::array<double, taps> shape{};
            for (int tap = 0; tap < taps; ++tap)
                shape[tap] = low_pass_impulse(tap - centre, taps / 2.0);
            const double scale = (1 << kernel_bits) / std::reduce(shape.begin(), shape.end());
            // Rounding the running sum makes every row add up to exactly one.
            double sum = 0;
            for (int tap = 0; tap < taps; ++tap) {
                const long before = std::lround(sum);
                sum += shape[tap] * scale;
                rows[phase][tap] = static_cast<std::int16_t>(std::lround(sum) - before);
            }
        }
        return rows;
    }();
    return table;
}

Mixer::Mixer(Frequency timeline)
    : fine_clock_({u64{sample_rate} << fine_bits}, timeline), kernels_(kernels().data()),
      samples_per_tick_(static_cast<u64>(fine_clock_.cycles_at(Time{1 << 16}).count)),
      max_frame_(Clock({1'000'000}, timeline).time_of(Cycles{max_frame_microseconds})) {
    const auto capacity =
        static_cast<std::size_t>((fine_clock_.cycles_at(max_frame_).count >> fine_bits) + 2 * taps);
    left_.slopes.resize(capacity);
    right_.slopes.resize(capacity);
}

void Mixer::add_kernel(Channel& channel, std::size_t index, const Kernel& kernel, int step) {
    u32* slopes = channel.slopes.data() + index;
    // Multiplying 16 bits by 16 is what the baseline vector instructions do best.
    while (step != 0) {
        const auto part = static_cast<std::int16_t>(std::clamp(step, -max_level, max_level));
        for (int tap = 0; tap < taps; ++tap)
            slopes[tap] += static_cast<u32>(kernel[tap] * part);
        step -= part;
    }
    channel.used = std::max(channel.used, index + taps);
}

void Mixer::add_step(Time time, int left, int right) {
    const auto ticks = static_cast<u64>(std::clamp(time - base_, Time{}, max_frame_).count);
    const u64 position = base_fraction_ + ticks * samples_per_tick_;
    const Kernel& kernel = kernels_[static_cast<u32>(position) >> (32 - phase_bits)];
    add_kernel(left_, position >> 32, kernel, left);
    add_kernel(right_, position >> 32, kernel, right);
}

void Mixer::integrate(Channel& channel, std::int16_t StereoSample::*side) {
    u32 level = channel.level;
    i64 dc = channel.dc;
    const u32* slope = channel.slopes.data();
    for (StereoSample& sample : samples_) {
        level += *slope++;
        const i64 signal = static_cast<std::int32_t>(level) - (dc >> dc_shift);
        dc += signal;
        sample.*side = static_cast<std::int16_t>(
            std::clamp<i64>(signal >> kernel_bits, -max_level, max_level));
    }
    channel.level = level;
    channel.dc = dc;

    // The tails of the last steps belong to the next frame.
    const std::size_t done = std::min(samples_.size(), channel.used);
    const auto begin = channel.slopes.begin();
    const auto end = begin + static_cast<std::ptrdiff_t>(channel.used);
    std::fill(std::shift_left(begin, end, static_cast<std::ptrdiff_t>(done)), end, 0);
    channel.used -= done;
}

void Mixer::flush(Time time) {
    const auto sample_at = [&](Time at) { return fine_clock_.cycles_at(at).count >> fine_bits; };
    samples_.resize(
        static_cast<std::size_t>(sample_at(std::min(time, base_ + max_frame_)) - sample_at(base_)));
    integrate(left_, &StereoSample::left);
    integrate(right_, &StereoSample::right);
    rebase(time);
}

void Mixer::rebase(Time time) {
    base_ = time;
    base_fraction_ = u64{static_cast<u16>(fine_clock_.cycles_at(time).count)} << (32 - fine_bits);
}

void Mixer::serialize(Archive& archive) {
    archive.recent("flushed", base_, max_frame_);
    archive.require(base_ >= Time{}, "flushed");
    rebase(base_);
    for (Channel* channel : {&left_, &right_}) {
        Archive side = archive.group(channel == &left_ ? "left" : "right");
        side.field("level", channel->level);
        side.field("dc", channel->dc, -Archive::max_count, Archive::max_count);
        // Only up to the last step, so that equal sound gives equal states.
        std::vector<u32> pending(channel->slopes.begin(),
                                 channel->slopes.begin() +
                                     static_cast<std::ptrdiff_t>(channel->used));
        while (!pending.empty() && pending.back() == 0)
            pending.pop_back();
        side.sequence("pending", pending, channel->slopes.size());
        std::fill(std::ranges::copy(pending, channel->slopes.begin()).out, channel->slopes.end(),
                  0);
        channel->used = pending.size();
    }
}

void SoundOutput::connect(Mixer& mixer, double left_gain, double right_gain) {
    const auto fixed = [](double gain) {
        return static_cast<int>(std::lround(std::clamp(gain, 0.0, 1.0) * (1 << gain_bits)));
    };
    mixer_ = &mixer;
    left_gain_ = fixed(left_gain);
    right_gain_ = fixed(right_gain);
}

void SoundOutput::log_step(LevelStep step) {
    if (log_->size() < max_logged_steps)
        log_->push_back(step);
}

void SoundOutput::serialize(Archive& archive) {
    const int limit = mixer_ != nullptr ? 2 * max_level : 0;
    archive.field("left", left_, -limit, limit);
    archive.field("right", right_, -limit, limit);
}

} // namespace wirewrap
