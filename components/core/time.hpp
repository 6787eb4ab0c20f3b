#pragma once

#include "components/core/bytes.hpp"

#include <compare>
#include <limits>

namespace wirewrap {

/// A 64-bit count whose unit is part of its type, so that units cannot be mixed.
template <typename Unit>
struct Count {
    i64 count = 0;

    constexpr Count() = default;
    constexpr explicit Count(i64 value) : count(value) {}

    constexpr auto operator<=>(const Count&) const = default;
    constexpr Count operator+(Count other) const { return Count{count + other.count}; }
    constexpr Count operator-(Count other) const { return Count{count - other.count}; }
    constexpr Count operator*(i64 factor) const { return Count{count * factor}; }
    constexpr Count& operator+=(Count other) { return *this = *this + other; }
    constexpr Count& operator-=(Count other) { return *this = *this - other; }
};

/// A point or a span on the machine's one timeline, which ticks once for each T-state of the CPU.
using Time = Count<struct TimelineTick>;

/// Cycles of one chip's own clock since power-on. A Clock converts them to and from Time.
using Cycles = Count<struct ChipCycle>;

inline constexpr Time never{std::numeric_limits<i64>::max()};

/// An exact frequency in hertz, as a fraction.
struct Frequency {
    u64 numerator = 1;
    u64 denominator = 1;

    double hertz() const {
        return static_cast<double>(numerator) / static_cast<double>(denominator);
    }
    bool operator==(const Frequency&) const = default;
};

/// A clock as an exact ratio of the timeline. Conversions start from power-on, so nothing drifts.
class Clock {
public:
    Clock(Frequency own, Frequency timeline);

    Frequency frequency() const { return frequency_; }

    /// The cycles completed by `time`.
    Cycles cycles_at(Time time) const {
        return Cycles{cycles_ == ticks_ ? time.count : scale(time.count, cycles_, ticks_, 0)};
    }

    /// The first tick by which `cycles` are complete. It also converts spans, rounding up.
    Time time_of(Cycles cycles) const {
        return Time{cycles_ == ticks_ ? cycles.count
                                      : scale(cycles.count, ticks_, cycles_, cycles_ - 1)};
    }

private:
    static i64 scale(i64 value, i64 multiplier, i64 divisor, i64 bias) {
        i64 product = 0;
        if (!__builtin_mul_overflow(value, multiplier, &product) &&
            !__builtin_add_overflow(product, bias, &product))
            return product / divisor;
        return scale_wide(value, multiplier, divisor, bias);
    }
    static i64 scale_wide(i64 value, i64 multiplier, i64 divisor, i64 bias);

    Frequency frequency_;
    i64 cycles_; // this many cycles take exactly
    i64 ticks_;  // this many ticks
};

} // namespace wirewrap
