#include "components/video/sam/sam_contention.hpp"

#include "components/video/sam/sam_timing.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

int sam_memory_wait(SamContention::Pattern pattern, int cycle) {
    using enum SamContention::Pattern;
    // The fetch runs ahead of the pixels.
    const int x = (cycle + 6) % sam::line_length;
    const bool fetching = pattern != screen_off && sam::is_screen_line(cycle / sam::line_length) &&
                          x >= sam::screen_start;
    const bool slowed = pattern == mode_1 && x % 128 < 64;
    return (3 - cycle) & (fetching || slowed ? 7 : 3);
}

int sam_io_wait(int cycle) {
    return (2 - cycle) & 7;
}

/// The wait at each tick of a frame, from the wait at each of the ASIC's cycles. A faster CPU can
/// arrive between two cycles, and first waits for the later.
Bytes tabulate_waits(const Clock& clock, const auto& wait_at_cycle) {
    Bytes waits(static_cast<std::size_t>(clock.time_of(Cycles{sam::frame_length}).count +
                                         WaitTable::overrun));
    i64 tick = 0;
    for (int cycle = 0; tick < std::ssize(waits); ++cycle) {
        const i64 last_tick =
            std::min<i64>(clock.time_of(Cycles{cycle}).count, std::ssize(waits) - 1);
        const i64 slot =
            clock.time_of(Cycles{cycle + wait_at_cycle(cycle % sam::frame_length)}).count;
        for (; tick <= last_tick; ++tick)
            waits[tick] = static_cast<u8>(slot - tick);
    }
    return waits;
}

} // namespace

SamContention::SamContention(Clock clock)
    : clock_(clock), io_waits_(tabulate_waits(clock, sam_io_wait)) {
    io_.waits = io_waits_.data();
    select(Pattern::mode_1);
}

void SamContention::select(Pattern pattern) {
    Bytes& waits = memory_waits_[static_cast<std::size_t>(pattern)];
    if (waits.empty())
        waits = tabulate_waits(clock_,
                               [pattern](int cycle) { return sam_memory_wait(pattern, cycle); });
    memory_.waits = waits.data();
}

} // namespace wirewrap
