#pragma once

#include "frontend/window/sound/resampler.hpp"

namespace wirewrap {

/// Carries sound from the host's clock, which paces the machine, to the sound card's. The two never
/// quite agree, so the sound is stretched by a fraction of a per cent to keep a steady reserve.
class SoundQueue {
public:
    /// The least that is worth handing to the card.
    static constexpr int least_chunk = Mixer::sample_rate / 100;

    /// How many samples the card should still hold when a frame arrives.
    void set_reserve(int samples) { reserve_ = samples; }

    /// A frame's sound, from a machine that runs at `speed` times its own.
    void push(std::span<const StereoSample> sound, double speed);
    bool ready() const { return waiting_.size() >= least_chunk; }
    /// The card has been stopped.
    void clear();
    /// All that is waiting, or silence, for a card that has `unplayed` samples left.
    std::vector<StereoSample> take(int unplayed);

private:
    std::vector<StereoSample> fade_out();
    void keep_reserve(int unplayed);

    Resampler resampler_;
    std::vector<StereoSample> waiting_;
    StereoSample last_;
    int reserve_ = 0;
    int newest_size_ = 0;
    double surplus_ = 0; // over the reserve, smoothed
    bool starved_ = true;
};

} // namespace wirewrap
