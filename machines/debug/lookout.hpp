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
/// judges a replay just as it judged the first run.
class Lookout {
public:
    /// Listens to the buses for as long as it lives, if the breakpoints need that. Make a new one
    /// when they change.
    Lookout(Machine& machine, const Breakpoints& breakpoints);
    ~Lookout();
    Lookout(const Lookout&) = delete;
    Lookout& operator=(const Lookout&) = delete;

    /// An execution breakpoint on the instruction that is about to run.
    std::optional<Hit> before_step();
    /// Any other that the step met.
    std::optional<Hit> after_step(Z80::Step step);

private:
    class Monitor : public BusMonitor {
    public:
        using Handler = void (Lookout::*)(Direction, u16, u8);
        Monitor(Lookout& lookout, Handler handler) : lookout_(lookout), handler_(handler) {}
        void on_access(Direction direction, u16 address, u8 value) override;

    private:
        Lookout& lookout_;
        Handler handler_;
    };

    struct Candidate {
        const Breakpoint* breakpoint;
        Hit hit;
    };

    void on_memory(Direction direction, u16 address, u8 value);
    void on_port(Direction direction, u16 address, u8 value);
    bool is_fetch(u16 address) const;
    void consider(const Breakpoint& breakpoint, Trigger cause, u16 address, u8 value = 0);
    std::optional<Hit> judge();

    Machine& machine_;
    std::vector<const Breakpoint*> executions_;
    std::vector<const Breakpoint*> accesses_;
    std::vector<const Breakpoint*> ports_;
    std::vector<const Breakpoint*> interrupts_;
    std::vector<const Breakpoint*> lines_;
    Monitor memory_monitor_{*this, &Lookout::on_memory};
    Monitor port_monitor_{*this, &Lookout::on_port};

    std::vector<Candidate> candidates_;
    bool in_step_ = false;
    u16 step_pc_ = 0;
    int step_line_ = 0;
    int step_reads_ = 0;
};

} // namespace wirewrap
