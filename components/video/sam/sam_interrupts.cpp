#include "components/video/sam/sam_interrupts.hpp"

#include "components/video/sam/sam_timing.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr Cycles sam_interrupt_length{128};
constexpr Cycles midi_out_interrupt_length{96};
constexpr Cycles midi_out_busy_after_interrupt{192};

enum SamStatus : u8 {
    sam_line_interrupt = 0x01,
    sam_midi_in_interrupt = 0x04,
    sam_frame_interrupt = 0x08,
    sam_midi_out_interrupt = 0x10,
    sam_no_interrupt = 0x1F, // bit 1 is the mouse's, which is a pin
};

Cycles sam_frame_start(Cycles now) {
    return now - Cycles{now.count % sam::frame_length};
}

} // namespace

std::array<SamInterrupts::Window, 4> SamInterrupts::windows(Cycles now) const {
    const Cycles frame = sam_frame_start(now);
    const Cycles line = line_ < sam::screen_lines
                            ? frame + Cycles{sam::line_length} * (sam::first_screen_line + line_)
                            : long_ago;
    return {
        {{line, line + sam_interrupt_length, sam_line_interrupt},
         {midi_in_start_, midi_in_start_ + sam_interrupt_length, sam_midi_in_interrupt},
         {frame, frame + sam_interrupt_length, sam_frame_interrupt},
         {midi_out_start_, midi_out_start_ + midi_out_interrupt_length, sam_midi_out_interrupt}}};
}

u8 SamInterrupts::status(Cycles now) const {
    u8 status = sam_no_interrupt;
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
    // The transmitter's clock ticks every 32 cycles, so the end of a byte's ten bits is rounded to
    // one of its ticks. The interrupt starts a little before that, within the stop bit.
    constexpr i64 byte_cycles = 10 * 192;
    constexpr i64 tick_cycles = 32;
    constexpr i64 lead_cycles = 143;
    const i64 last_cycle = (now.count + byte_cycles + tick_cycles / 2) | (tick_cycles - 1);
    midi_out_start_ = Cycles{last_cycle - lead_cycles};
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
