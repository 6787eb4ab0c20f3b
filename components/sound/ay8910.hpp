#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/mixer.hpp"
#include "components/core/part.hpp"
#include "components/core/part_views.hpp"
#include "components/core/signal.hpp"
#include "components/sound/ay8910_generators.hpp"

namespace wirewrap {

/// General Instrument's programmable sound generator, with its two ports.
///
///   0-5    tone periods of A, B and C, 12 bits each, low byte first: clock / (16 x period)
///   6      noise period, 5 bits
///   7      bits 0-2 silence the tones, 3-5 the noise; bits 6 and 7 make ports A and B outputs
///   8-10   levels of A, B and C, in steps of 3 dB; with bit 4 set, the envelope's instead
///   11-12  envelope period: a ramp lasts 256 x period cycles
///   13     envelope shape: bit 0 hold, 1 alternate, 2 attack, 3 continue. A write restarts it
///   14-15  ports A and B, on the pins ioa0-7 and iob0-7, which are pulled high as inputs
///
/// Generators that can be heard are followed edge by edge; the others jump ahead.
class Ay8910 : public Part, public SoundChannelView {
public:
    static PartType declare();
    explicit Ay8910(const PartContext& context);

    std::vector<SoundChannel> sound_channels(double seconds, int samples) const override;

    void reset() override;
    void finish_frame() override { play_to_now(); }
    void serialize(Archive& archive) override;
    void restored() override { take_periods(); }

private:
    static constexpr int channel_count = 3;

    enum Register : u8 {
        noise_period = 6,
        enables,
        first_level,
        envelope_period = 11,
        envelope_shape = 13,
        port_a,
        port_b,
        register_count,
    };

    struct AddressPort : BusPort {
        explicit AddressPort(Ay8910& owner) : chip(owner) {}
        void write(u32 /*address*/, u8 value) override { chip.address_ = value; }
        Ay8910& chip;
    };

    struct DataPort : BusPort {
        explicit DataPort(Ay8910& owner) : chip(owner) {}
        u8 peek(u32 /*address*/) const override { return chip.read_register(); }
        void write(u32 /*address*/, u8 value) override { chip.write_register(value); }
        Ay8910& chip;
    };

    struct Generators {
        void advance(i64 steps);

        std::array<ay::Tone, channel_count> tones;
        ay::Noise noise;
        ay::Envelope envelope;
    };

    u8 read_register() const;
    void write_register(u8 value);
    u8 port_levels(Register port) const;
    void drive_ports();
    void take_periods();

    bool has_tone(int channel) const { return !bit(registers_[enables], channel); }
    bool has_noise(int channel) const { return !bit(registers_[enables], channel_count + channel); }
    bool has_envelope(int channel) const { return bit(registers_[first_level + channel], 4); }
    int level(const Generators& generators, int channel) const;
    int output(const Generators& generators, int channel) const;

    i64 step_now() const { return clock_.cycles_at(now()).count / ay::cycles_a_step; }
    i64 steps_to_audible_change() const;
    void play_to_now();
    void sound_outputs(Time time);

    Clock clock_;
    AddressPort address_port_{*this};
    DataPort data_port_{*this};
    std::array<u8, register_count> registers_{};
    u8 address_ = 0;
    Generators generators_;
    i64 step_ = 0; // that the generators have reached

    Input ioa_in_{0xFF};
    Input iob_in_{0xFF};
    Output ioa_out_{0xFF};
    Output iob_out_{0xFF};
    SoundOutput mix_;
    SoundOutput a_;
    SoundOutput b_;
    SoundOutput c_;
};

} // namespace wirewrap
