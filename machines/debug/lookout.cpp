#include "machines/debug/lookout.hpp"

#include "machines/debug/disassembler.hpp"

namespace wirewrap {

void Lookout::Monitor::on_access(Direction direction, u16 address, u8 value) {
    if (lookout_.in_step_)
        (lookout_.*handler_)(direction, address, value);
}

Lookout::Lookout(Machine& machine, const Breakpoints& breakpoints) : machine_(machine) {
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
    if (!accesses_.empty())
        machine_.memory().set_monitor(&memory_monitor_);
    if (!ports_.empty())
        machine_.board().ports().set_monitor(&port_monitor_);
}

Lookout::~Lookout() {
    if (!accesses_.empty())
        machine_.memory().set_monitor(nullptr);
    if (!ports_.empty())
        machine_.board().ports().set_monitor(nullptr);
}

std::optional<Hit> Lookout::before_step() {
    const Z80& cpu = machine_.cpu();
    in_step_ = true;
    step_pc_ = cpu.registers().pc;
    step_reads_ = 0;
    candidates_.clear();
    if (!lines_.empty())
        step_line_ = machine_.video()->beam().line;
    for (const Breakpoint* breakpoint : executions_)
        if (breakpoint->place.contains(machine_.memory(), step_pc_, Direction::read) &&
            cpu.next_step() == Z80::Step::instruction)
            consider(*breakpoint, Trigger::execute, step_pc_);
    return judge();
}

std::optional<Hit> Lookout::after_step(Z80::Step step) {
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

/// The bus does not say which reads are of the instruction itself, but they come first, in order.
bool Lookout::is_fetch(u16 address) const {
    const int index = step_reads_ - 1;
    return address == static_cast<u16>(step_pc_ + index) &&
           index < disassemble(machine_.memory(), step_pc_, {}).length;
}

void Lookout::on_memory(Direction direction, u16 address, u8 value) {
    const Trigger cause = direction == Direction::read ? Trigger::read : Trigger::write;
    if (cause == Trigger::read)
        ++step_reads_;
    for (const Breakpoint* breakpoint : accesses_)
        if ((breakpoint->trigger == cause || breakpoint->trigger == Trigger::access) &&
            breakpoint->place.contains(machine_.memory(), address, direction) &&
            (cause == Trigger::write || !is_fetch(address)))
            consider(*breakpoint, cause, address, value);
}

void Lookout::on_port(Direction direction, u16 address, u8 value) {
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

void Lookout::consider(const Breakpoint& breakpoint, Trigger cause, u16 address, u8 value) {
    candidates_.push_back({&breakpoint, {breakpoint.number, cause, address, value}});
}

/// Conditions wait until here because the registers are not valid during an access.
std::optional<Hit> Lookout::judge() {
    std::optional<Hit> first;
    for (const auto& [breakpoint, hit] : candidates_)
        if (!first && (!breakpoint->condition ||
                       breakpoint->condition->evaluate({machine_, hit.address, hit.value}) != 0))
            first = hit;
    candidates_.clear();
    return first;
}

} // namespace wirewrap
