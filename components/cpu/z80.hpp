#pragma once

#include "components/core/cpu_pace.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"
#include "components/cpu/z80_registers.hpp"

namespace wirewrap {

class MemorySpace;
class PortSpace;

/// The NMOS Zilog Z80, with every bus access at its own T-state.
///
///   int, nmi  active low; NMI acts on its falling edge
///   fast      high runs it from its second clock, from the next instruction on
///   reti      pulses low as it runs RETI, which Zilog's own peripherals watch for
class Z80 : public Part {
public:
    enum class Step : u8 {
        instruction,
        prefix,    ///< a DD or FD that another one follows; the instruction is not over
        halted,    ///< one idle fetch
        interrupt, ///< accepting INT, up to the handler's first instruction
        nmi,
    };

    static PartType declare();
    explicit Z80(const PartContext& context);

    /// Valid between runs, not during a bus access.
    Z80Registers& registers() { return registers_; }
    const Z80Registers& registers() const { return registers_; }

    /// Runs until `limit`, the next event or a change of its pins, ending on a whole instruction.
    /// It also ends before a trapped instruction, unless that is its first.
    void run(Time limit);
    /// Takes one step, with just the timing that `run` would give it.
    Step step();
    /// What `step` would do, if it does not turn out to be a prefix.
    Step next_step() const;

    /// A pulse on the NMI pin.
    void trigger_nmi();

    /// The last step was a DD or FD that another prefix follows.
    bool after_prefix() const { return pending_prefix_ != 0; }
    /// The last instruction was EI, so INT must wait for one more.
    bool after_ei() const { return ei_ended_ == now(); }
    /// The last instruction was LD A,I or LD A,R, whose P/V flag an interrupt now would clear.
    bool after_iff_read() const { return iff_read_ended_ == now(); }

    void reset() override;
    void serialize(Archive& archive) override;

private:
    friend class Z80Bus;
    friend class Z80Instructions;

    void execute(Step step);
    void on_nmi_pin();
    void take_speed_pin();

    Z80Registers registers_;
    MemorySpace& memory_;
    PortSpace& ports_;
    Input int_{1, [this] { scheduler().close_slice(); }};
    Input nmi_{1, [this] { on_nmi_pin(); }};
    Input fast_{0, [this] { scheduler().close_slice(); }};
    Output reti_{1};
    CpuPace fast_pace_;
    bool running_fast_ = false;
    Time ei_ended_{-1};
    Time iff_read_ended_{-1};
    u8 pending_prefix_ = 0;
    u8 idle_bus_;
    bool nmi_pending_ = false;
};

} // namespace wirewrap
