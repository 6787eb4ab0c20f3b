#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/mixer.hpp"
#include "components/core/part.hpp"
#include "components/core/part_views.hpp"
#include "components/sound/saa1099_generators.hpp"

namespace wirewrap {

/// The Philips SAA1099. Generators that can be heard are followed edge by edge; the others jump
/// ahead only when a register needs them. A0 high selects a register, and A0 low writes it.
///
///   00-05  amplitude of each channel: left in bits 3-0, right in bits 7-4
///   08-0D  tone number of each channel      10-12  octaves of each pair, in bits 2-0 and 6-4
///   14     a bit for each channel's tone    15     a bit for each channel's noise
///   16     noise rates, in bits 1-0 and 5-4 18-19  envelopes of channels 2 and 5
///   1C     bit 0 sound on, bit 1 holds the generators
class Saa1099 : public Part, public BusPort, public SoundChannelView {
public:
    static PartType declare();
    explicit Saa1099(const PartContext& context);

    void write(u32 address, u8 value) override;
    std::vector<SoundChannel> sound_channels(double seconds, int samples) const override;

    void finish_frame() override { settle(); }
    void serialize(Archive& archive) override;
    void restored() override;

private:
    static constexpr int group_size = 3;

    struct Level {
        int left = 0;
        int right = 0;
    };

    struct Channel {
        saa::Tone tone;
        u8 amplitude = 0;
        bool tone_on = false;
        bool noise_on = false;
        bool followed = false;
        const int* left_curve = nullptr; // the level for each amplitude, as the generators stand
        const int* right_curve = nullptr;
        Level level;
    };

    /// Half of the chip. Channel 0's tone may clock the noise, and channel 1's the envelope.
    struct Group {
        std::array<Channel, group_size> channels;
        saa::Noise noise;
        saa::Envelope envelope;
        bool noise_followed = false;
        Cycles next_step; // of any followed generator
    };

    void select(u8 address);
    void write_amplitude(u8 value);
    void write_register(u8 value);
    Channel& channel(int number) {
        return groups_[number / group_size].channels[number % group_size];
    }

    void play_to_now();
    void step(Group& group);
    void settle();
    void skip_unfollowed(Group& group, Cycles now) const;
    void take_settings();
    void choose_followed(Group& group) const;
    void find_next_change();
    void mix(Group& group, int index);
    void take_amplitude(Channel& voice);
    static Cycles next_step_of(const Group& group);

    Clock clock_;
    double ticks_per_cycle_;
    std::array<Group, 2> groups_;
    Level level_;
    Time next_change_ = never;
    u8 address_ = 0;
    bool sound_on_ = false;
    bool sync_ = false;
    SoundOutput sound_;
};

} // namespace wirewrap
