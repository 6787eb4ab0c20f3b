#include "components/sound/ay8910.hpp"

#include <fmt/format.h>
#include <numbers>
#include <utility>

namespace wirewrap {

namespace {

/// The bits that each register has. The others read 0.
constexpr std::array<u8, 16> ay_register_bits = {0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
                                                 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF};
constexpr int ay_port_a_is_output = 6; // a bit of register 7; the next is port B's
constexpr int ay_full_scale = 32767;

/// The data sheet's curve: each level is the one above over the root of 2, and 0 is silent.
constexpr auto ay_amplitudes = [] {
    std::array<int, 16> amplitudes{};
    double amplitude = ay_full_scale;
    for (std::size_t level = amplitudes.size() - 1; level > 0; --level) {
        amplitudes[level] = static_cast<int>(amplitude);
        amplitude /= std::numbers::sqrt2;
    }
    return amplitudes;
}();

} // namespace

PartType Ay8910::declare() {
    return Declare<Ay8910>("ay8910", "The AY-3-8910: three tones, noise, an envelope, two ports.")
        .clock("1 to 2 MHz")
        .input("ioa", &Ay8910::ioa_in_, "What port A reads; unwired lines are high", 8)
        .input("iob", &Ay8910::iob_in_, "What port B reads", 8)
        .open_collector("ioa", &Ay8910::ioa_out_, "Port A's byte; high while it is an input", 8)
        .open_collector("iob", &Ay8910::iob_out_, "Port B's byte", 8)
        .port("address", &Ay8910::address_port_, "Write a register's number")
        .port("data", &Ay8910::data_port_, "Read or write that register")
        .sound(&Ay8910::mix_, "The three channels together")
        .sound("a", &Ay8910::a_, "Channel A alone, for stereo")
        .sound("b", &Ay8910::b_, "Channel B alone")
        .sound("c", &Ay8910::c_, "Channel C alone");
}

Ay8910::Ay8910(const PartContext& context) : Part(context), clock_(context.clock()) {
    constexpr double fastest_hertz = 8e6;
    if (clock_.frequency().hertz() > fastest_hertz)
        context.refuse("clock", "it can be at most 8 MHz");
}

void Ay8910::reset() {
    play_to_now();
    registers_ = {};
    address_ = 0;
    generators_ = {};
    take_periods();
    sound_outputs(now());
    drive_ports();
}

/// The address's top four bits are a chip select: unless they are 0, the chip keeps off the bus.
u8 Ay8910::read_register() const {
    if (address_ == port_a || address_ == port_b)
        return port_levels(static_cast<Register>(address_)) &
               (address_ == port_a ? ioa_in_ : iob_in_).value();
    return address_ < register_count ? registers_[address_] : 0xFF;
}

void Ay8910::write_register(u8 value) {
    if (address_ >= register_count)
        return;
    const bool sounds = address_ < port_a;
    if (sounds)
        play_to_now();
    registers_[address_] = value & ay_register_bits[address_];
    if (address_ == envelope_shape)
        generators_.envelope.start();
    if (sounds) {
        take_periods();
        sound_outputs(now());
    }
    drive_ports();
}

u8 Ay8910::port_levels(Register port) const {
    return bit(registers_[enables], ay_port_a_is_output + port - port_a) ? registers_[port] : 0xFF;
}

void Ay8910::drive_ports() {
    ioa_out_.set(port_levels(port_a));
    iob_out_.set(port_levels(port_b));
}

/// A period of 0 counts as 1. The noise and the envelope move at half the tones' rate.
void Ay8910::take_periods() {
    const auto word_from = [&](int low) {
        return std::max<int>(make_word(registers_[low + 1], registers_[low]), 1);
    };
    for (int channel = 0; channel < channel_count; ++channel)
        generators_.tones[channel].divider.set_period(word_from(2 * channel));
    generators_.noise.divider.set_period(2 * std::max<int>(registers_[noise_period], 1));
    generators_.envelope.divider.set_period(2 * word_from(envelope_period));
    generators_.envelope.shape = registers_[envelope_shape];
}

void Ay8910::Generators::advance(i64 steps) {
    for (ay::Tone& tone : tones)
        tone.advance(steps);
    noise.advance(steps);
    envelope.advance(steps);
}

int Ay8910::level(const Generators& generators, int channel) const {
    return has_envelope(channel) ? generators.envelope.level()
                                 : registers_[first_level + channel] & ay::Envelope::top;
}

/// A source that is turned off counts as high, so with both off the level itself can play samples.
int Ay8910::output(const Generators& generators, int channel) const {
    const bool high = (generators.tones[channel].high || !has_tone(channel)) &&
                      (generators.noise.high() || !has_noise(channel));
    return high ? ay_amplitudes[level(generators, channel)] : 0;
}

i64 Ay8910::steps_to_audible_change() const {
    i64 steps = never.count;
    for (int channel = 0; channel < channel_count; ++channel) {
        if (has_envelope(channel) && !generators_.envelope.ended())
            steps = std::min(steps, generators_.envelope.divider.steps_to_end());
        if (level(generators_, channel) == 0)
            continue;
        if (has_tone(channel))
            steps = std::min(steps, generators_.tones[channel].divider.steps_to_end());
        if (has_noise(channel))
            steps = std::min(steps, generators_.noise.divider.steps_to_end());
    }
    return steps;
}

void Ay8910::play_to_now() {
    for (const i64 last = step_now(); step_ < last;) {
        const i64 steps = std::min(steps_to_audible_change(), last - step_);
        generators_.advance(steps);
        step_ += steps;
        sound_outputs(clock_.time_of(Cycles{step_ * ay::cycles_a_step}));
    }
}

void Ay8910::sound_outputs(Time time) {
    const int a = output(generators_, 0);
    const int b = output(generators_, 1);
    const int c = output(generators_, 2);
    mix_.set(time, (a + b + c) / channel_count);
    a_.set(time, a);
    b_.set(time, b);
    c_.set(time, c);
}

std::vector<SoundChannel> Ay8910::sound_channels(double seconds, int samples) const {
    const double steps_a_second = clock_.frequency().hertz() / ay::cycles_a_step;
    const auto scaled = [](int amplitude) { return static_cast<float>(amplitude) / ay_full_scale; };
    std::vector<SoundChannel> channels;
    for (int channel = 0; channel < channel_count; ++channel) {
        std::vector<std::string_view> sources;
        for (const auto& [on, source] : {std::pair{has_tone(channel), "tone"},
                                         {has_noise(channel), "noise"},
                                         {has_envelope(channel), "envelope"}})
            if (on)
                sources.emplace_back(source);
        Generators ahead = generators_;
        ahead.advance(step_now() - step_);
        const float loudness = scaled(ay_amplitudes[level(ahead, channel)]);
        SoundChannel& shown = channels.emplace_back(SoundChannel{
            std::string(1, static_cast<char>('A' + channel)),
            fmt::format("{}", fmt::join(sources, " + ")),
            has_tone(channel) ? steps_a_second / 2 / ahead.tones[channel].divider.period() : 0,
            loudness, loudness});
        for (i64 sample = 0, passed = 0; sample < samples; ++sample) {
            const auto step =
                static_cast<i64>(steps_a_second * seconds * static_cast<double>(sample) / samples);
            ahead.advance(step - std::exchange(passed, step));
            shown.wave.push_back(scaled(output(ahead, channel)));
        }
    }
    return channels;
}

void Ay8910::serialize(Archive& archive) {
    archive.field("registers", registers_);
    for (std::size_t index = 0; index < registers_.size(); ++index)
        archive.require((registers_[index] & ~ay_register_bits[index]) == 0, "registers");
    archive.field("address", address_);
    const Time longest_frame = scheduler().microseconds(Mixer::max_frame_microseconds);
    const i64 steps_a_frame = clock_.cycles_at(longest_frame).count / ay::cycles_a_step + 1;
    archive.field("step", step_, std::max<i64>(step_now() - steps_a_frame, 0), step_now());
    for (std::size_t channel = 0; channel < generators_.tones.size(); ++channel)
        generators_.tones[channel].serialize(archive.group("tone", channel));
    generators_.noise.serialize(archive.group("noise"));
    generators_.envelope.serialize(archive.group("envelope"));
}

} // namespace wirewrap
