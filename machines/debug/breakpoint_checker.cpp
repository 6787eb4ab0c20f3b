#include "machines/debug/breakpoint_checker.hpp"

namespace wirewrap {

void BreakpointChecker::Monitor::on_access(Direction direction, u16 address, u8 value) {
    if (checker_.in_step_)
        (checker_.*handler_)(direction, address, value);
}

BreakpointChecker::BreakpointChecker(Machine& machine, const Breakpoints& breakpoints,
                                     BusMonitor* port_observer)
    : machine_(machine), port_observer_(port_observer) {
    for (const Breakpoint& breakpoint : breakpoints.all()) {
        if (!breakpoint.armed())
            continue;
        switch (breakpoint.trigger) {
        case Trigger::execute: executions_.push_back(&breakpoint); break;
        case Trigger::read:
        case Trigger::write:
        case Trigger::access: accesses_.push_back(&breakpoint); break;
        case Trigger::in:
        case Trigger::out:
        case Trigger::port: ports_.push_back(&breakpoint); break;
        case Trigger::interrupt:
        case Trigger::nmi: interrupts_.push_back(&breakpoint); break;
        case Trigger::line: lines_.push_back(&breakpoint); break;
        }
    }
    machine_.memory().set_traps(traps(), &memory_monitor_);
    if (!ports_.empty() || port_observer_ != nullptr)
        machine_.board().ports().set_monitor(&port_monitor_);
}

BreakpointChecker::~BreakpointChecker() {
    machine_.memory().set_traps({}, nullptr);
    if (!ports_.empty() || port_observer_ != nullptr)
        machine_.board().ports().set_monitor(nullptr);
}

std::vector<Trap> BreakpointChecker::traps() const {
    std::vector<Trap> traps;
    const auto add = [&](Trap::Kind kind, const Place& place) {
        traps.push_back(
            {kind, place.first, place.last, place.physical ? place.bank.memory : nullptr});
    };
    for (const Breakpoint* breakpoint : executions_)
        add(Trap::execute, breakpoint->place);
    for (const Breakpoint* breakpoint : accesses_) {
        if (breakpoint->trigger != Trigger::write)
            add(Trap::read, breakpoint->place);
        if (breakpoint->trigger != Trigger::read)
            add(Trap::write, breakpoint->place);
    }
    return traps;
}

std::optional<Hit> BreakpointChecker::before_step() {
    const Z80& cpu = machine_.cpu();
    in_step_ = true;
    step_pc_ = cpu.registers().pc;
    candidates_.clear();
    if (!lines_.empty())
        step_line_ = machine_.video()->beam().line;
    if (!machine_.memory().traps_execution(step_pc_) || cpu.next_step() != Z80::Step::instruction)
        return std::nullopt;
    for (const Breakpoint* breakpoint : executions_)
        if (breakpoint->place.contains(machine_.memory(), step_pc_, Direction::read))
            consider(*breakpoint, Trigger::execute, step_pc_);
    return judge();
}

std::optional<Hit> BreakpointChecker::after_step(Z80::Step step) {
    in_step_ = false;
    if (step == Z80::Step::interrupt || step == Z80::Step::nmi) {
        const Trigger cause = step == Z80::Step::nmi ? Trigger::nmi : Trigger::interrupt;
        for (const Breakpoint* breakpoint : interrupts_)
            if (breakpoint->trigger == cause)
                consider(*breakpoint, cause, step_pc_);
    }
    if (!lines_.empty()) {
        const int line = machine_.video()->beam().line;
        for (const Breakpoint* breakpoint : lines_)
            if (line != step_line_ &&
                breakpoint->place.contains(machine_.memory(), line, Direction::read))
                consider(*breakpoint, Trigger::line, line);
    }
    return judge();
}

void BreakpointChecker::on_memory(Direction direction, u16 address, u8 value) {
    const Trigger cause = direction == Direction::read ? Trigger::read : Trigger::write;
    for (const Breakpoint* breakpoint : accesses_)
        if ((breakpoint->trigger == cause || breakpoint->trigger == Trigger::access) &&
            breakpoint->place.contains(machine_.memory(), address, direction))
            consider(*breakpoint, cause, address, value);
}

void BreakpointChecker::on_port(Direction direction, u16 address, u8 value) {
    if (port_observer_ != nullptr)
        port_observer_->on_access(direction, address, value);
    const Trigger cause = direction == Direction::read ? Trigger::in : Trigger::out;
    for (const Breakpoint* breakpoint : ports_) {
        // Most ports ignore the high byte, so a number below 256 does too.
        const Place& place = breakpoint->place;
        const u16 port = place.last <= 0xFF ? low_byte(address) : address;
        if ((breakpoint->trigger == cause || breakpoint->trigger == Trigger::port) &&
            port >= place.first && port <= place.last)
            consider(*breakpoint, cause, address, value);
    }
}

void BreakpointChecker::consider(const Breakpoint& breakpoint, Trigger cause, u16 address,
                                 u8 value) {
    candidates_.push_back({&breakpoint, {breakpoint.number, cause, address, value}});
    machine_.board().scheduler().close_slice();
}

/// Conditions wait until here because the registers are not valid during an access.
std::optional<Hit> BreakpointChecker::judge() {
    std::optional<Hit> first;
    for (const auto& [breakpoint, hit] : candidates_)
        if (!first && (!breakpoint->condition ||
                       breakpoint->condition->evaluate({machine_, hit.address, hit.value}) != 0))
            first = hit;
    candidates_.clear();
    return first;
}

} // namespace wirewrap
