#pragma once

#include "components/core/routes.hpp"
#include "components/core/scheduler.hpp"

#include <array>

namespace wirewrap {

class CpuPace;

/// The CPU's I/O ports. All 16 address lines are decoded; the low byte picks the routes to try.
class PortSpace {
public:
    explicit PortSpace(Scheduler& scheduler) : scheduler_(scheduler) {}

    void map(Direction direction, const Mapping& mapping);
    /// Chooses what answers reads that nothing else does. Without it they give FF.
    void map_unclaimed(BusPort& port) { unclaimed_ = &port; }
    /// Adds to what the CPU reads when it acknowledges INT. The mapping's addresses do not count.
    void map_acknowledge(Mapping mapping);
    /// Null, as at first, if a T-state is one tick.
    void set_pace(CpuPace* pace) { pace_ = pace; }
    /// Null removes the monitor.
    void set_monitor(BusMonitor* monitor) { monitor_ = monitor; }

    /// An I/O cycle that would run from `start` for `length`. It takes effect at its end, after
    /// any wait states, and leaves the scheduler there.
    u8 read(u16 address, Time start, Time length);
    void write(u16 address, u8 value, Time start, Time length);

    /// The byte on the bus at the end of an interrupt's acknowledge cycle: `idle`, if nothing
    /// drives it. It leaves the scheduler at that end.
    u8 acknowledge(Time start, Time length, u8 idle);
    bool answers_acknowledge() const { return answers_acknowledge_; }

    /// Reads without side effects.
    u8 peek(u16 address) const { return reads_[low_byte(address)].peek(address, unclaimed_); }

private:
    void run_cycle(const Routes& routes, u16 address, Time start, Time length);

    Scheduler& scheduler_;
    BusMonitor* monitor_ = nullptr;
    BusPort* unclaimed_ = nullptr;
    std::array<Routes, 256> reads_;
    std::array<Routes, 256> writes_;
    Routes acknowledge_;
    CpuPace* pace_ = nullptr;
    bool answers_acknowledge_ = false;
};

} // namespace wirewrap
