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

} // namespace

Time SamContention::io_wait(Time start) const {
    const Cycles cycle = cycle_from(start);
    return clock_.time_of(cycle + Cycles{(2 - cycle.count) & 7}) - start;
}

void SamContention::select(Pattern pattern) {
    Bytes& waits = waits_[static_cast<std::size_t>(pattern)];
    if (waits.empty())
        waits = tabulate(pattern);
    table_.waits = waits.data();
}

Bytes SamContention::tabulate(Pattern pattern) const {
    Bytes waits(static_cast<std::size_t>(clock_.time_of(Cycles{sam::frame_length}).count +
                                         WaitTable::overrun));
    Time tick;
    for (u8& wait : waits) {
        const Cycles cycle = cycle_from(tick);
        const Cycles slot =
            cycle +
            Cycles{sam_memory_wait(pattern, static_cast<int>(cycle.count % sam::frame_length))};
        wait = static_cast<u8>(std::min<i64>((clock_.time_of(slot) - tick).count, 255));
        tick += Time{1};
    }
    return waits;
}

} // namespace wirewrap
