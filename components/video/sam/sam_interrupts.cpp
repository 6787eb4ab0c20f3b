#include "components/video/sam/sam_interrupts.hpp"

#include "components/video/sam/sam_timing.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr Cycles sam_interrupt_length{128};
constexpr Cycles midi_out_interrupt_length{96};
constexpr Cycles midi_out_busy_after_interrupt{192};

Cycles sam_frame_start(Cycles now) {
    return now - Cycles{now.count % sam::frame_length};
}

} // namespace

std::array<SamInterrupts::Window, 4> SamInterrupts::windows(Cycles now) const {
    const Cycles frame = sam_frame_start(now);
    const Cycles line = line_ < sam::screen_lines
                            ? frame + Cycles{sam::line_length} * (sam::first_screen_line + line_)
                            : long_ago;
    return {{{line, line + sam_interrupt_length, 0x01},
             {midi_in_start_, midi_in_start_ + sam_interrupt_length, 0x04},
             {frame, frame + sam_interrupt_length, 0x08},
             {midi_out_start_, midi_out_start_ + midi_out_interrupt_length, 0x10}}};
}

u8 SamInterrupts::status(Cycles now) const {
    u8 status = 0x1F;
    for (const Window& window : windows(now))
        if (now >= window.start && now < window.end)
            status &= ~window.status_bit;
    return status;
}

Cycles SamInterrupts::next_change(Cycles now) const {
    Cycles next = sam_frame_start(now) + Cycles{sam::frame_length};
    for (const Window& window : windows(now))
        if (window.end > now)
            next = std::min(next, window.start > now ? window.start : window.end);
    return next;
}

void SamInterrupts::start_midi_out(Cycles now) {
    // Ten bits of 192 cycles, on a clock that ticks every 32; the interrupt comes in the stop bit.
    midi_out_start_ = Cycles{((now.count + 1936) | 31) - 143};
}

bool SamInterrupts::midi_out_busy(Cycles now) const {
    return now < midi_out_start_ + midi_out_busy_after_interrupt;
}

void SamInterrupts::serialize(Archive& archive) {
    archive.field("line", line_);
    archive.field("midi_in_start", midi_in_start_);
    archive.field("midi_out_start", midi_out_start_);
}

} // namespace wirewrap
