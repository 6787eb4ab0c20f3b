#pragma once

#include "components/core/archive.hpp"

/// The AY-3-8910's counters. They all move in steps of eight cycles of its clock.
namespace wirewrap::ay {

inline constexpr int cycles_a_step = 8;

/// Counts up to its period, and starts again. If the period is lowered past the count, it ends at
/// the next step.
class Divider {
public:
    void set_period(int steps) { period_ = steps; }
    int period() const { return period_; }
    i64 steps_to_end() const { return std::max(period_ - count_, 1); }
    void restart() { count_ = 0; }

    /// Returns how many times it ended.
    i64 advance(i64 steps) {
        const i64 beyond = steps - steps_to_end();
        if (beyond < 0) {
            count_ += static_cast<int>(steps);
            return 0;
        }
        count_ = static_cast<int>(beyond % period_);
        return 1 + beyond / period_;
    }

    void serialize(Archive& archive) { archive.field("count", count_, 0, longest_period); }

private:
    static constexpr int longest_period = 2 * 0xFFFF;

    int period_ = 1;
    int count_ = 0;
};

struct Tone {
    void advance(i64 steps) { high = high != bit(divider.advance(steps), 0); }

    void serialize(Archive archive) {
        divider.serialize(archive);
        archive.field("high", high);
    }

    Divider divider;
    bool high = false;
};

/// A shift register of 17 bits, fed from its bits 0 and 3.
struct Noise {
    static constexpr int length = 17;

    bool high() const { return bit(shifter, 0); }

    void advance(i64 steps) {
        // The first 14 new bits depend on none but the old ones, so they can come at once.
        constexpr i64 longest_stride = length - 3;
        for (i64 shifts = divider.advance(steps); shifts > 0; shifts -= longest_stride) {
            const i64 stride = std::min(shifts, longest_stride);
            const u32 fed = (shifter ^ shifter >> 3) & ((1U << stride) - 1);
            shifter = shifter >> stride | fed << (length - stride);
        }
    }

    void serialize(Archive archive) {
        divider.serialize(archive);
        archive.field("shifter", shifter, 1, (1U << length) - 1);
    }

    Divider divider;
    u32 shifter = 1;
};

/// Ramps of 16 levels, as register 13 shapes them.
struct Envelope {
    enum Shape : u8 { hold = 0x01, alternate = 0x02, attack = 0x04, go_on = 0x08 };
    static constexpr int ramp = 16;
    static constexpr int top = ramp - 1;

    void start() {
        divider.restart();
        position = 0;
    }

    bool has(Shape part) const { return (shape & part) != 0; }
    bool repeats() const { return has(go_on) && !has(hold); }
    bool ended() const { return position >= ramp && !repeats(); }

    int level() const {
        const bool rising = has(attack) != (position >= ramp && has(alternate));
        if (ended())
            return has(go_on) && rising ? top : 0;
        return rising ? position % ramp : top - position % ramp;
    }

    void advance(i64 steps) {
        const i64 reached = position + divider.advance(steps);
        position =
            static_cast<int>(repeats() ? reached % (2 * ramp) : std::min<i64>(reached, ramp));
    }

    void serialize(Archive archive) {
        divider.serialize(archive);
        archive.field("position", position, 0, 2 * ramp - 1);
    }

    Divider divider;
    u8 shape = 0;
    int position = ramp; // within two ramps
};

} // namespace wirewrap::ay
