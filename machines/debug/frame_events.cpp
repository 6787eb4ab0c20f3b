#include "machines/debug/frame_events.hpp"

namespace wirewrap {

std::string FrameEvent::describe() const {
    return fmt::format("line {}, cycle {}: {}", beam.line, beam.cycle,
                       kind == Kind::port_write ? fmt::format("out 0x{:04X}, 0x{:02X}", port, value)
                       : kind == Kind::nmi      ? "nmi"
                                                : "interrupt");
}

void FrameEventLog::on_access(Direction direction, u16 address, u8 value) {
    if (direction == Direction::write)
        add({FrameEvent::Kind::port_write, address, value});
}

void FrameEventLog::after_step(Z80::Step step) {
    if (step == Z80::Step::interrupt || step == Z80::Step::nmi)
        add({step == Z80::Step::nmi ? FrameEvent::Kind::nmi : FrameEvent::Kind::interrupt});
    if (machine_.frames() == frame_)
        return;
    if (frame_start_ && machine_.frames() == frame_ + 1)
        frame_length_ = machine_.now() - *frame_start_;
    // After a rewind, the start of this frame was not seen.
    frame_start_ = machine_.frames() == frame_ + 1 ? std::optional(machine_.now()) : std::nullopt;
    frame_ = machine_.frames();
}

void FrameEventLog::add(FrameEvent event) {
    event.time = machine_.now();
    event.beam = machine_.video() != nullptr ? machine_.video()->beam() : Beam{};
    while (!events_.empty() && events_.back().time >= event.time)
        events_.pop_back();
    // A frame more than is shown is kept, for stepping back.
    while (!events_.empty() && events_.front().time < event.time - frame_length_ * 2)
        events_.pop_front();
    events_.push_back(event);
}

std::vector<FrameEvent> FrameEventLog::recent() const {
    std::vector<FrameEvent> events;
    std::ranges::copy_if(events_, std::back_inserter(events), [&](const FrameEvent& event) {
        return event.time > machine_.now() - frame_length_ && event.time <= machine_.now();
    });
    return events;
}

} // namespace wirewrap
