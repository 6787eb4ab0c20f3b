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

    explicit SamContention(Clock clock);

    const WaitTable& memory_waits() const { return memory_; }
    /// For the ASIC's own ports.
    const WaitTable& io_waits() const { return io_; }

    void select(Pattern pattern);
    void start_frame(Time start) { memory_.origin = io_.origin = start; }

private:
    Clock clock_;
    WaitTable memory_;
    WaitTable io_;
    std::array<Bytes, 3> memory_waits_; // by pattern, made on first use
    Bytes io_waits_;
};

} // namespace wirewrap
