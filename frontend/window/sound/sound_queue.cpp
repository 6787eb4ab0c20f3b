#include "frontend/window/sound/sound_queue.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {

namespace {

constexpr double surplus_smoothing = 0.05;
constexpr double stretch_per_surplus_sample = 0.5 / Mixer::sample_rate;
constexpr double greatest_stretch = 0.005; // a twelfth of a semitone
/// A surplus beyond this is the rush after a stall, and is cut instead of stretched away.
constexpr int greatest_surplus = Mixer::sample_rate * 15 / 1000;

} // namespace

void SoundQueue::push(std::span<const StereoSample> sound, double speed) {
    // A card that has stopped taking sound must not make the queue grow.
    if (waiting_.size() > Mixer::sample_rate)
        waiting_.clear();
    const double stretch =
        std::clamp(surplus_ * stretch_per_surplus_sample, -greatest_stretch, greatest_stretch);
    const std::size_t before = waiting_.size();
    resampler_.convert(sound, speed * (1 + stretch), waiting_);
    newest_size_ = static_cast<int>(waiting_.size() - before);
}

void SoundQueue::clear() {
    waiting_.clear();
    starved_ = true;
}

std::vector<StereoSample> SoundQueue::take(int unplayed) {
    if (waiting_.empty())
        return fade_out();
    keep_reserve(unplayed);
    last_ = waiting_.back();
    return std::exchange(waiting_, {});
}

void SoundQueue::keep_reserve(int unplayed) {
    const int waiting = static_cast<int>(waiting_.size());
    int surplus = unplayed + waiting - newest_size_ - reserve_;
    if (std::exchange(starved_, false) && surplus < 0) {
        waiting_.insert(waiting_.begin(), -surplus, StereoSample{});
        surplus = 0;
    } else if (surplus > greatest_surplus) {
        const int cut = std::clamp(waiting - least_chunk, 0, surplus);
        waiting_.erase(waiting_.begin(), waiting_.begin() + cut);
        surplus -= cut;
    }
    surplus_ += (surplus - surplus_) * surplus_smoothing;
}

std::vector<StereoSample> SoundQueue::fade_out() {
    starved_ = true;
    std::vector<StereoSample> silence(least_chunk);
    for (StereoSample& sample : silence)
        sample = last_ = {static_cast<std::int16_t>(last_.left * 31 / 32),
                          static_cast<std::int16_t>(last_.right * 31 / 32)};
    return silence;
}

} // namespace wirewrap
