#pragma once

#include "machines/machine.hpp"

#include <random>

namespace wirewrap::test {

/// Runs seeded random Z80 code on any machine. Left alone, such code soon halts or pages itself
/// out, so each strike plants a fresh piece that keeps to a few ports, and runs it for a while.
/// A copy of a Hammer does the same again.
class Hammer {
public:
    explicit Hammer(u32 seed) : random_(seed) {}

    /// `after_frame` is called if a frame ends.
    void strike(Machine& machine, const std::function<void()>& after_frame = {});
    /// As `strike`, on this port and its neighbours.
    void strike_port(Machine& machine, u16 port, const std::function<void()>& after_frame = {});

private:
    u32 below(u32 limit) { return static_cast<u32>(random_() % limit); }
    u16 decoded_address(const Machine& machine, bool port);
    Bytes register_sweep(u16 port, u16 select);
    Bytes code_for(const Machine& machine, u16 port);
    void touch_controls(Machine& machine);

    std::mt19937 random_;
    std::size_t turn_ = 0;
};

} // namespace wirewrap::test
