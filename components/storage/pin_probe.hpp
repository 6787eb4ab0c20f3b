#pragma once

#include "components/core/board.hpp"

namespace wirewrap {

class Z80;

/// Finds out whether a program cares about a pin, by running its next few hundred instructions
/// on a spare CPU, once with the pin at each level. The machine itself is only peeked at.
class PinProbe {
public:
    /// Probes what `cpu` sees of `board`.
    PinProbe(const Board& board, const Z80& cpu);

    /// Call between runs of the CPU. The pin is left as it was, and no part sees it change.
    bool program_heeds(Output& pin);

private:
    /// The machine's memory, under the writes of a trial run.
    struct TrialMemory : BusPort {
        explicit TrialMemory(const MemorySpace& space) : real(space) {}
        u8 peek(u32 address) const override;
        void write(u32 address, u8 value) override { written.emplace_back(address, value); }

        const MemorySpace& real;
        std::vector<std::pair<u32, u8>> written;
    };

    struct TrialPorts : BusPort {
        explicit TrialPorts(const PortSpace& space) : real(space) {}
        u8 peek(u32 address) const override { return real.peek(static_cast<u16>(address)); }

        const PortSpace& real;
    };

    /// Enough to outlast a loader's longest delay between two samples.
    static constexpr int trial_steps = 400;
    using Path = std::array<u16, trial_steps>;

    Path run_trial();

    const Z80& real_cpu_;
    TrialMemory memory_;
    TrialPorts ports_;
    Board spare_board_;
    Z80& spare_cpu_;
};

} // namespace wirewrap
