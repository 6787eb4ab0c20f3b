#include "components/core/time.hpp"

#include "components/core/error.hpp"

#include <algorithm>
#include <numeric>

namespace wirewrap {

Clock::Clock(Frequency own, Frequency timeline) : frequency_(own) {
    if (__builtin_mul_overflow(own.numerator, timeline.denominator, &cycles_) ||
        __builtin_mul_overflow(own.denominator, timeline.numerator, &ticks_) || cycles_ == 0 ||
        ticks_ == 0)
        throw Error("a clock of {}/{} Hz has no usable ratio to the CPU's; use a simpler fraction",
                    own.numerator, own.denominator);
    const i64 common = std::gcd(cycles_, ticks_);
    cycles_ /= common;
    ticks_ /= common;
}

i64 Clock::scale_wide(i64 value, i64 multiplier, i64 divisor, i64 bias) {
    const __int128_t result = (__int128_t{value} * multiplier + bias) / divisor;
    return static_cast<i64>(std::clamp<__int128_t>(result, -never.count, never.count));
}

} // namespace wirewrap
