#pragma once

#include "components/core/archive.hpp"

/// The SAA1099's tone, noise and envelope generators. They count in cycles of the chip's clock.
namespace wirewrap::saa {

/// The moments that a saved generator's next step may lie between.
struct Window {
    Cycles first;
    Cycles last;
};

/// A square wave. New settings are taken at an edge, so a change of pitch never clicks.
class Tone {
public:
    static constexpr Cycles longest_half_period{511 << 8};

    bool high() const { return high_; }
    Cycles next_edge() const { return next_edge_; }
    /// Once the latest settings are in force.
    Cycles wanted_period() const { return Cycles{(511 - wanted_number_) << (9 - wanted_octave_)}; }

    void set_number(u8 number) {
        wanted_number_ = number;
        // The chip takes a number that follows a new octave half a period later.
        number_waits_ = wanted_octave_ != octave_;
    }
    void set_octave(u8 octave) {
        if (octave != wanted_octave_)
            number_waits_ = false;
        wanted_octave_ = octave;
    }

    void step() {
        high_ = !high_;
        load();
        next_edge_ += half_period();
    }

    /// Takes all the steps up to `now` at once, and says how many they were.
    i64 skip_to(Cycles now);
    /// The state that the sync bit holds it in.
    void restart(Cycles now);
    void serialize(Archive archive, Window window);

private:
    Cycles half_period() const { return Cycles{(511 - number_) << (8 - octave_)}; }
    void load() {
        octave_ = wanted_octave_;
        if (!number_waits_)
            number_ = wanted_number_;
        number_waits_ = false;
    }

    Cycles next_edge_ = longest_half_period;
    u8 number_ = 0;
    u8 octave_ = 0;
    u8 wanted_number_ = 0;
    u8 wanted_octave_ = 0;
    bool number_waits_ = false;
    bool high_ = true;
};

/// An 18-bit shift register, clocked at one of three fixed rates or by a tone's edges.
class Noise {
public:
    bool high() const { return bit(shifter_, 0); }
    bool follows_tone() const { return rate_ == tone_rate; }
    /// Meaningless while it follows a tone.
    Cycles next_step() const { return next_step_; }

    void set_rate(u8 rate) { rate_ = rate; }

    void shift() { shift_by(1); }
    void step() {
        shift();
        next_step_ += Cycles{1 << period_bits()};
    }

    void skip(i64 shifts);
    void skip_to(Cycles now);
    void restart(Cycles now) { next_step_ = now + Cycles{1 << period_bits()}; }
    void serialize(Archive archive, Window window);

private:
    static constexpr u8 tone_rate = 3;
    static constexpr int length = 18;
    static constexpr int tap = 11;

    int period_bits() const { return 8 + rate_; }
    /// Up to `tap` shifts at once, since feedback takes that long to come out again.
    void shift_by(int count) {
        const u32 out = shifter_ & ((1U << count) - 1);
        shifter_ = shifter_ >> count ^ out << (length - count) ^ out << (tap - count);
    }

    Cycles next_step_{256};
    u32 shifter_ = 1;
    u8 rate_ = 0;
};

/// Ramps that scale the third channel of a group.
class Envelope {
public:
    bool enabled() const { return enabled_; }
    bool runs_on_tone() const { return !ended_ && !bit(control_, 5); }
    bool runs_on_address() const { return !ended_ && bit(control_, 5); }

    int left() const { return level_; }
    int right() const { return bit(control_, 0) ? top() - level_ : level_; }

    void write(u8 control);
    void step();
    void serialize(Archive archive);

private:
    static constexpr int ramp = 16;

    int top() const { return three_bit_ ? 14 : 15; }
    int shape() const { return control_ >> 1 & 7; }
    void load(u8 control);
    void find_level();

    u8 control_ = 0;
    u8 waiting_control_ = 0;
    u8 position_ = 0; // a triangle's second ramp is 16 to 31
    u8 level_ = 0;
    bool has_waiting_ = false;
    bool enabled_ = false;
    bool three_bit_ = false;
    bool ended_ = true;
};

} // namespace wirewrap::saa
