#pragma once

#include "components/core/bus_port.hpp"

#include <array>

namespace wirewrap {

/// How long the CPU waits for the ASIC: it gets the RAM once in four cycles, or once in eight while
/// the screen is being fetched.
class SamContention {
public:
    enum class Pattern : u8 {
        screen_off,
        screen_on,
        mode_1, ///< slowed in the border too, to run near the Spectrum's speed
    };

    explicit SamContention(Clock clock) : clock_(clock) { select(Pattern::screen_off); }

    const WaitTable& memory_waits() const { return table_; }
    /// The wait of an I/O cycle on one of the ASIC's ports.
    Time io_wait(Time start) const;

    void select(Pattern pattern);
    void start_frame(Time start) { table_.origin = start; }

private:
    /// The ASIC's first cycle at or after `tick`: a faster CPU can arrive between two.
    Cycles cycle_from(Time tick) const {
        return tick == Time{} ? Cycles{} : clock_.cycles_at(tick - Time{1}) + Cycles{1};
    }
    Bytes tabulate(Pattern pattern) const;

    Clock clock_;
    WaitTable table_;
    std::array<Bytes, 3> waits_; // by pattern, made on first use
};

} // namespace wirewrap
