#pragma once

#include "machines/debug/breakpoints.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

/// A breakpoint whose moment has come.
struct Hit {
    int breakpoint = 0;
    Trigger cause = Trigger::execute; ///< never `access` or `port`, but which way it went
    u16 address = 0;                  ///< or the port, or the line
    u8 value = 0;
};

/// Tells which breakpoint a step has met. It carries nothing from one step to the next, so it
/// judges a replay just as it judged the first run. It sets traps that end a run of the CPU
/// wherever one may be met, so a "step" can be a whole run.
class BreakpointChecker {
public:
    /// Listens to the buses for as long as it lives, if the breakpoints need that, and passes each
    /// use of a port on to `port_observer`. Make a new one when they change.
    BreakpointChecker(Machine& machine, const Breakpoints& breakpoints,
                      BusMonitor* port_observer = nullptr);
    ~BreakpointChecker();
    BreakpointChecker(const BreakpointChecker&) = delete;
    BreakpointChecker& operator=(const BreakpointChecker&) = delete;

    /// No trap can tell of the beam.
    bool needs_single_steps() const { return !lines_.empty(); }

    /// An execution breakpoint on the instruction that is about to run.
    std::optional<Hit> before_step();
    /// Any other that the step met.
    std::optional<Hit> after_step(Z80::Step step);

private:
    class Monitor : public BusMonitor {
    public:
        using Handler = void (BreakpointChecker::*)(Direction, u16, u8);
        Monitor(BreakpointChecker& checker, Handler handler)
            : checker_(checker), handler_(handler) {}
        void on_access(Direction direction, u16 address, u8 value) override;

    private:
        BreakpointChecker& checker_;
        Handler handler_;
    };

    struct Candidate {
        const Breakpoint* breakpoint;
        Hit hit;
    };

    std::vector<Trap> traps() const;
    void on_memory(Direction direction, u16 address, u8 value);
    void on_port(Direction direction, u16 address, u8 value);
    void consider(const Breakpoint& breakpoint, Trigger cause, u16 address, u8 value = 0);
    std::optional<Hit> judge();

    Machine& machine_;
    BusMonitor* port_observer_;
    std::vector<const Breakpoint*> executions_;
    std::vector<const Breakpoint*> accesses_;
    std::vector<const Breakpoint*> ports_;
    std::vector<const Breakpoint*> interrupts_;
    std::vector<const Breakpoint*> lines_;
    Monitor memory_monitor_{*this, &BreakpointChecker::on_memory};
    Monitor port_monitor_{*this, &BreakpointChecker::on_port};

    std::vector<Candidate> candidates_;
    bool in_step_ = false;
    u16 step_pc_ = 0;
    int step_line_ = 0;
};

} // namespace wirewrap
