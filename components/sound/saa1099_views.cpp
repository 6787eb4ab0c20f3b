#include "components/sound/saa1099.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

constexpr float saa_loudest = 15;

/// A half of the chip's generators, run ahead on a copy.
struct SaaPreview {
    std::array<saa::Tone, 3> tones;
    saa::Noise noise;
    saa::Envelope envelope;

    void skip_to(Cycles time) {
        std::array<i64, 3> edges{};
        for (std::size_t index = 0; index < tones.size(); ++index)
            if (tones[index].next_edge() <= time)
                edges[index] = tones[index].skip_to(time);
        if (noise.follows_tone())
            noise.skip(edges[0]);
        else
            noise.skip_to(time);
        for (i64 edge = 0; edge < edges[1] && envelope.runs_on_tone(); ++edge)
            envelope.step();
    }

    /// From 0 to 1. The envelope shapes the third channel, and turns its gate upside down.
    float output(int index, bool tone_on, bool noise_on) const {
        const float noisy = noise_on && noise.high() ? 1 : 0;
        const float gate = !tone_on ? noisy : tones[index].high() ? 1 - noisy / 2 : 0;
        return index == 2 && envelope.enabled()
                   ? (1 - gate) * static_cast<float>(envelope.left()) / saa_loudest
                   : gate;
    }
};

std::string saa_source_name(bool tone, bool noise, bool envelope) {
    std::vector<const char*> names;
    for (const auto& [on, name] :
         {std::pair{tone, "tone"}, {noise, "noise"}, {envelope, "envelope"}})
        if (on)
            names.push_back(name);
    return fmt::format("{}", fmt::join(names, " + "));
}

} // namespace

std::vector<SoundChannel> Saa1099::sound_channels(double seconds, int samples) const {
    const double hertz = clock_.frequency().hertz();
    const Cycles start = clock_.cycles_at(now());
    const float full_scale = sound_on_ && !sync_ ? 1 / saa_loudest : 0;
    std::vector<SoundChannel> channels;
    for (const Group& group : groups_) {
        for (int index = 0; index < group_size; ++index) {
            const Channel& voice = group.channels[index];
            SoundChannel shown{
                std::to_string(channels.size()),
                saa_source_name(voice.tone_on, voice.noise_on,
                                index == 2 && group.envelope.enabled()),
                voice.tone_on ? hertz / static_cast<double>(voice.tone.wanted_period().count) : 0,
                static_cast<float>(voice.amplitude & 15) * full_scale,
                static_cast<float>(voice.amplitude >> 4) * full_scale};
            SaaPreview preview{
                {group.channels[0].tone, group.channels[1].tone, group.channels[2].tone},
                group.noise,
                group.envelope};
            for (int sample = 0; sample < samples; ++sample) {
                preview.skip_to(start +
                                Cycles{static_cast<i64>(hertz * seconds * sample / samples)});
                shown.wave.push_back(preview.output(index, voice.tone_on, voice.noise_on) *
                                     std::max(shown.left, shown.right));
            }
            channels.push_back(std::move(shown));
        }
    }
    return channels;
}

} // namespace wirewrap
