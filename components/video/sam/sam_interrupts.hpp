#pragma once

#include "components/core/archive.hpp"

namespace wirewrap {

/// The ASIC's interrupt sources. Each is a window in time: acknowledging clears nothing.
class SamInterrupts {
public:
    /// Bits 0 to 4 of the status port, active low.
    u8 status(Cycles now) const;
    /// When `status` may next differ.
    Cycles next_change(Cycles now) const;

    /// It is compared with the beam all the time, so a write can start or end the interrupt.
    void set_line(u8 line) { line_ = line; }

    void start_midi_out(Cycles now);
    bool midi_out_busy(Cycles now) const;
    void signal_midi_in(Cycles now) { midi_in_start_ = now; }
    /// The status bit outlasts the interrupt: the ROM's network loader polls for both of its edges,
    /// at up to 296 cycles apart.
    bool midi_in_shows(Cycles now) const { return now < midi_in_start_ + Cycles{384}; }
    void reset_midi() { midi_in_start_ = midi_out_start_ = long_ago; }

    void serialize(Archive& archive);

private:
    struct Window {
        Cycles start;
        Cycles end;
        u8 status_bit;
    };

    static constexpr Cycles long_ago{-1000};

    std::array<Window, 4> windows(Cycles now) const;

    u8 line_ = 0xFF;
    Cycles midi_in_start_ = long_ago;
    Cycles midi_out_start_ = long_ago;
};

} // namespace wirewrap
