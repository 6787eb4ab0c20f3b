#include "components/sound/saa1099.hpp"

namespace wirewrap {

namespace {

enum SaaRegister : u8 {
    saa_amplitudes = 0,
    saa_tones = 8,
    saa_octaves = 16,
    saa_tone_enable = 20,
    saa_noise_enable = 21,
    saa_noise_rates = 22,
    saa_envelopes = 24,
    saa_control = 28,
};

constexpr int saa_channels = 6;
constexpr int saa_output_scale = 32767 / (saa_channels * 16 * 15 * 2);
constexpr Cycles saa_no_step{never.count};

/// One side's output for each amplitude.
using SaaCurve = std::array<int, 16>;

/// By how far the tone and the noise open the channel: 0, 1 or 2.
constexpr auto saa_plain_curves = [] {
    std::array<SaaCurve, 3> curves{};
    for (int gate = 0; gate < 3; ++gate)
        for (int amplitude = 0; amplitude < 16; ++amplitude)
            curves[gate][amplitude] = 16 * amplitude * gate * saa_output_scale;
    return curves;
}();

/// By that, and by the envelope's level. The envelope chops the amplitude, whose lowest bit is
/// lost, and turns the gate upside down.
constexpr auto saa_envelope_curves = [] {
    std::array<std::array<SaaCurve, 16>, 3> curves{};
    for (int gate = 0; gate < 3; ++gate)
        for (int level = 0; level < 16; ++level)
            for (int amplitude = 0; amplitude < 16; ++amplitude)
                curves[gate][level][amplitude] =
                    4 * ((amplitude / 2 * level + 1) / 2) * (2 - gate) * saa_output_scale;
    return curves;
}();

} // namespace

PartType Saa1099::declare() {
    return Declare<Saa1099>("saa1099", "Philips SAA1099: six stereo channels of tone and noise.")
        .clock("8 MHz gives the data sheet's pitches")
        .port("Write only. A0 = 1 selects a register, and A0 = 0 writes to it")
        .sound(&Saa1099::sound_, "Left and right");
}

Saa1099::Saa1099(const PartContext& context)
    : Part(context), clock_(context.clock()),
      ticks_per_cycle_(scheduler().rate().hertz() / clock_.frequency().hertz()) {
    restored();
}

void Saa1099::write(u32 address, u8 value) {
    if (bit(address, 0)) {
        select(value & 31);
    } else if (address_ < saa_amplitudes + saa_channels) {
        write_amplitude(value);
    } else {
        settle();
        write_register(value);
        take_settings();
    }
}

void Saa1099::select(u8 address) {
    address_ = address;
    if ((address & ~1) != saa_envelopes)
        return;
    saa::Envelope& envelope = groups_[address & 1].envelope;
    settle();
    if (envelope.runs_on_address()) {
        envelope.step();
        take_settings();
    }
}

/// Sampled sound comes this way, tens of thousands of times a second.
void Saa1099::write_amplitude(u8 value) {
    Channel& target = channel(address_);
    const bool has_source = target.tone_on || target.noise_on;
    if (has_source && (target.amplitude == 0) != (value == 0)) {
        settle();
        target.amplitude = value;
        take_settings();
        return;
    }
    if (now() >= next_change_)
        play_to_now();
    target.amplitude = value;
    take_amplitude(target);
    sound_.set(now(), level_.left, level_.right);
}

void Saa1099::write_register(u8 value) {
    if (address_ >= saa_tones && address_ < saa_tones + saa_channels) {
        channel(address_ - saa_tones).tone.set_number(value);
    } else if (address_ >= saa_octaves && address_ < saa_octaves + saa_channels / 2) {
        channel(2 * (address_ - saa_octaves)).tone.set_octave(value & 7);
        channel(2 * (address_ - saa_octaves) + 1).tone.set_octave(value >> 4 & 7);
    } else if (address_ == saa_tone_enable || address_ == saa_noise_enable) {
        const auto enable = address_ == saa_tone_enable ? &Channel::tone_on : &Channel::noise_on;
        for (int number = 0; number < saa_channels; ++number)
            channel(number).*enable = bit(value, number);
    } else if (address_ == saa_noise_rates) {
        groups_[0].noise.set_rate(value & 3);
        groups_[1].noise.set_rate(value >> 4 & 3);
    } else if ((address_ & ~1) == saa_envelopes) {
        groups_[address_ & 1].envelope.write(value);
    } else if (address_ == saa_control) {
        sound_on_ = bit(value, 0);
        sync_ = bit(value, 1);
    }
}

/// The groups take turns: the mixer adds steps in any order.
void Saa1099::play_to_now() {
    const Cycles until = clock_.cycles_at(now());
    for (Group& group : groups_)
        while (group.next_step <= until)
            step(group);
    find_next_change();
}

void Saa1099::step(Group& group) {
    const Cycles at = group.next_step;
    bool noise_moved = false;
    for (int index = 0; index < group_size; ++index) {
        Channel& voice = group.channels[index];
        if (!voice.followed || voice.tone.next_edge() != at)
            continue;
        voice.tone.step();
        mix(group, index);
        if (index == 0 && group.noise.follows_tone()) {
            group.noise.shift();
            noise_moved = true;
        } else if (index == 1 && group.envelope.runs_on_tone()) {
            group.envelope.step();
            mix(group, 2);
        }
    }
    if (group.noise_followed && group.noise.next_step() == at) {
        group.noise.step();
        noise_moved = true;
    }
    for (int index = 0; noise_moved && index < group_size; ++index)
        if (group.channels[index].noise_on)
            mix(group, index);
    group.next_step = next_step_of(group);
    const Time time{static_cast<i64>(static_cast<double>(at.count) * ticks_per_cycle_)};
    sound_.set(time, level_.left, level_.right);
}

Cycles Saa1099::next_step_of(const Group& group) {
    Cycles next = group.noise_followed ? group.noise.next_step() : saa_no_step;
    for (const Channel& voice : group.channels)
        next = std::min(next, voice.followed ? voice.tone.next_edge() : saa_no_step);
    return next;
}

/// Brings every generator up to now, heard or not.
void Saa1099::settle() {
    if (now() >= next_change_)
        play_to_now();
    const Cycles until = clock_.cycles_at(now());
    for (Group& group : groups_)
        skip_unfollowed(group, until);
}

void Saa1099::skip_unfollowed(Group& group, Cycles now) const {
    for (int index = 0; index < group_size; ++index) {
        saa::Tone& tone = group.channels[index].tone;
        if (sync_) {
            tone.restart(now);
        } else if (tone.next_edge() <= now) {
            const i64 edges = tone.skip_to(now);
            if (index == 0 && group.noise.follows_tone())
                group.noise.skip(edges);
        }
    }
    if (sync_ || group.noise.follows_tone())
        group.noise.restart(now);
    else
        group.noise.skip_to(now);
}

void Saa1099::take_settings() {
    restored();
    sound_.set(now(), level_.left, level_.right);
}

void Saa1099::restored() {
    for (Group& group : groups_) {
        choose_followed(group);
        for (int index = 0; index < group_size; ++index)
            mix(group, index);
    }
    find_next_change();
}

void Saa1099::choose_followed(Group& group) const {
    bool noise_heard = false;
    for (Channel& voice : group.channels) {
        const bool heard = sound_on_ && !sync_ && voice.amplitude != 0;
        voice.followed = heard && voice.tone_on;
        noise_heard |= heard && voice.noise_on;
    }
    group.channels[0].followed |= noise_heard && group.noise.follows_tone();
    group.channels[1].followed |= !sync_ && group.envelope.runs_on_tone();
    group.noise_followed = noise_heard && !group.noise.follows_tone();
    group.next_step = next_step_of(group);
}

void Saa1099::find_next_change() {
    const Cycles next = std::min(groups_[0].next_step, groups_[1].next_step);
    next_change_ = next == saa_no_step ? never : clock_.time_of(next);
}

/// Works out one channel's level, and with it the chip's.
inline void Saa1099::mix(Group& group, int index) {
    Channel& voice = group.channels[index];
    const int tone = voice.tone.high();
    const int noise = voice.noise_on & group.noise.high();
    const int gate = voice.tone_on ? tone * (2 - noise) : 2 * noise;
    const bool audible = sound_on_ && !sync_;
    if (audible && index == 2 && group.envelope.enabled()) {
        voice.left_curve = saa_envelope_curves[gate][group.envelope.left()].data();
        voice.right_curve = saa_envelope_curves[gate][group.envelope.right()].data();
    } else {
        voice.left_curve = voice.right_curve = saa_plain_curves[audible ? gate : 0].data();
    }
    take_amplitude(voice);
}

inline void Saa1099::take_amplitude(Channel& voice) {
    const Level level{voice.left_curve[voice.amplitude & 15],
                      voice.right_curve[voice.amplitude >> 4]};
    level_.left += level.left - voice.level.left;
    level_.right += level.right - voice.level.right;
    voice.level = level;
}

void Saa1099::serialize(Archive& archive) {
    const Cycles present = clock_.cycles_at(now());
    const Cycles frame = clock_.cycles_at(scheduler().microseconds(Mixer::max_frame_microseconds));
    const saa::Window window{present - frame, present + saa::Tone::longest_half_period};
    archive.field("address", address_, 0, 31);
    archive.field("sound_on", sound_on_);
    archive.field("sync", sync_);
    for (int number = 0; number < saa_channels; ++number) {
        Archive fields = archive.group("channel", number);
        fields.field("amplitude", channel(number).amplitude);
        fields.field("tone_on", channel(number).tone_on);
        fields.field("noise_on", channel(number).noise_on);
        channel(number).tone.serialize(fields, window);
    }
    for (std::size_t number = 0; number < groups_.size(); ++number) {
        groups_[number].noise.serialize(archive.group("noise", number), window);
        groups_[number].envelope.serialize(archive.group("envelope", number));
    }
}

} // namespace wirewrap
