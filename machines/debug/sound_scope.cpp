#include "machines/debug/sound_scope.hpp"

#include <cmath>

namespace wirewrap {

namespace {

struct LevelRange {
    int low = 0;
    int high = 0;

    void include(int level) {
        low = std::min(low, level);
        high = std::max(high, level);
    }
    int swing() const { return high - low; }
};

/// Levels are counted from where the steps begin.
LevelRange range_of_levels(std::span<const LevelStep> steps, int left_weight, int right_weight) {
    LevelRange range;
    int level = 0;
    for (const LevelStep& step : steps)
        range.include(level += step.left * left_weight + step.right * right_weight);
    return range;
}

/// The mean time between rises through the middle of the range; nothing if there are too few.
std::optional<double> mean_period(std::span<const LevelStep> steps, LevelRange range) {
    const int middle = range.low + range.swing() / 2;
    std::vector<Time> rises;
    int level = 0;
    for (const LevelStep& step : steps) {
        const int before = std::exchange(level, level + step.left + step.right);
        if (before <= middle && level > middle)
            rises.push_back(step.time);
    }
    if (rises.size() < 2 || rises.back() == rises.front())
        return std::nullopt;
    return static_cast<double>((rises.back() - rises.front()).count) /
           static_cast<double>(rises.size() - 1);
}

} // namespace

SoundScope::SoundScope(const Machine& machine)
    : machine_(machine), frame_(machine.frames()),
      span_(machine.board().scheduler().microseconds(std::llround(seconds * 1e6))) {
    for (const auto& part : machine.board().parts()) {
        for (const Terminal<SoundOutput>& sound : part->type().sounds) {
            Probe& probe = probes_.emplace_back(
                Probe{part.get(), sound.name.empty() ? "out" : sound.name, &sound.of(*part)});
            probe.output->log_to(&probe.new_steps);
        }
    }
}

SoundScope::~SoundScope() {
    for (const Probe& probe : probes_)
        probe.output->log_to(nullptr);
}

void SoundScope::end_frame() {
    const bool continues = std::exchange(frame_, machine_.frames()) + 1 == machine_.frames();
    const Time now = machine_.now();
    for (Probe& probe : probes_) {
        std::ranges::stable_sort(probe.new_steps, {}, &LevelStep::time);
        std::ranges::copy(probe.new_steps, std::back_inserter(probe.steps));
        probe.new_steps.clear();
        // More than one wave's worth, so that a low note has two rises to measure.
        std::erase_if(probe.steps, [&](const LevelStep& step) {
            return !continues || step.time < now - span_ * 3;
        });
        probe.end = now;
    }
}

std::vector<SoundChannel> SoundScope::outputs(const Part& part, int samples) const {
    std::vector<SoundChannel> channels;
    for (const Probe& probe : probes_)
        if (probe.part == &part)
            channels.push_back(measure(probe, samples));
    return channels;
}

SoundChannel SoundScope::measure(const Probe& probe, int samples) const {
    constexpr float full_scale = 32767;
    const auto loudness = [&](int left, int right) {
        return std::min(static_cast<float>(range_of_levels(probe.steps, left, right).swing()) /
                            full_scale,
                        1.F);
    };
    const LevelRange range = range_of_levels(probe.steps, 1, 1);
    const std::optional<double> period = mean_period(probe.steps, range);
    SoundChannel channel{probe.name, "measured",
                         period ? machine_.board().scheduler().rate().hertz() / *period : 0,
                         loudness(1, 0), loudness(0, 1)};
    auto step = probe.steps.begin();
    int level = -range.low;
    for (int sample = 0; sample < samples; ++sample) {
        const Time time = probe.end - span_ + Time{span_.count * sample / samples};
        for (; step != probe.steps.end() && step->time <= time; ++step)
            level += step->left + step->right;
        channel.wave.push_back(static_cast<float>(level) /
                               static_cast<float>(std::max(range.swing(), 1)));
    }
    return channel;
}

} // namespace wirewrap
