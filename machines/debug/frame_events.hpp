#pragma once

#include "machines/machine.hpp"

#include <deque>

namespace wirewrap {

struct FrameEvent {
    enum class Kind : u8 { port_write, interrupt, nmi };

    Kind kind = Kind::port_write;
    u16 port = 0;
    u8 value = 0;
    Time time;
    Beam beam;

    /// "line 68, cycle 12: out 0x00FE, 0x02"
    std::string describe() const;
};

/// Where the beam was at each port write and interrupt of the last frame's worth of time.
class FrameEventLog : public BusMonitor {
public:
    explicit FrameEventLog(const Machine& machine) : machine_(machine) {}

    void on_access(Direction direction, u16 address, u8 value) override;
    /// Call after each step or run of the CPU.
    void after_step(Z80::Step step);

    /// The earliest first.
    std::vector<FrameEvent> recent() const;

private:
    void add(FrameEvent event);

    const Machine& machine_;
    std::deque<FrameEvent> events_;
    u64 frame_ = machine_.frames();
    std::optional<Time> frame_start_;
    Time frame_length_ = machine_.board().scheduler().microseconds(20'000); // until it is measured
};

} // namespace wirewrap
