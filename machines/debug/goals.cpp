#include "machines/debug/goals.hpp"

#include "machines/debug/disassembler.hpp"

#include <set>

namespace wirewrap {

namespace {

/// How many bytes have come off the stack between two values of SP.
int bytes_popped(u16 before, u16 after) {
    return static_cast<std::int16_t>(after - before);
}

Instruction::Flow flow_of(const Machine& machine, const TakenStep& step) {
    return step.kind == Z80::Step::instruction ? disassemble(machine.memory(), step.pc, {}).flow
                                               : Instruction::Flow::plain;
}

/// Both machines' ROMs take arguments from after a CALL or RST, and come back beyond them.
bool returned_past(const Machine& machine, const TakenStep& step, u16 next) {
    constexpr u8 jump_to_hl = 0xE9;
    constexpr u16 longest_argument = 256;
    const u16 distance = machine.cpu().registers().pc - next;
    return flow_of(machine, step) == Instruction::Flow::ret ||
           (machine.memory().peek(step.pc) == jump_to_hl && distance <= longest_argument);
}

} // namespace

Goal goal_of_steps(u64 count) {
    return [count](const TakenStep& step) mutable {
        return step.kind != Z80::Step::prefix && --count == 0;
    };
}

Goal goal_of_step_over(const Machine& machine) {
    const Z80Registers& cpu = machine.cpu().registers();
    const Instruction first = disassemble(machine.memory(), cpu.pc, {});
    // A CPU that is halted is in the middle of its HALT.
    const u16 next = cpu.halted ? cpu.pc : first.next();
    const auto flow = cpu.halted ? Instruction::Flow::repeat : first.flow;
    return [&machine, &cpu, next, flow, pc = cpu.pc, sp = cpu.sp,
            begun = cpu.halted](const TakenStep& step) mutable {
        begun = begun || (step.kind <= Z80::Step::prefix && step.pc == pc && step.sp == sp);
        if (!begun || cpu.halted || step.kind == Z80::Step::prefix)
            return false;
        if (flow == Instruction::Flow::plain || flow == Instruction::Flow::ret)
            return true;
        if (flow == Instruction::Flow::repeat)
            return cpu.pc == next;
        return cpu.sp == sp && (cpu.pc == next || returned_past(machine, step, next));
    };
}

Goal goal_of_step_out(const Machine& machine) {
    const Z80Registers& cpu = machine.cpu().registers();
    // Where the return addresses of the calls made since then lie.
    return [&machine, &cpu, sp = cpu.sp, inner = std::set<u16>()](const TakenStep& step) mutable {
        const int popped = bytes_popped(step.sp, cpu.sp);
        if (step.kind >= Z80::Step::interrupt ||
            (popped == -2 && flow_of(machine, step) == Instruction::Flow::call))
            inner.insert(cpu.sp);
        return popped == 2 && flow_of(machine, step) == Instruction::Flow::ret &&
               inner.erase(step.sp) == 0 && bytes_popped(sp, step.sp) >= 0;
    };
}

Goal goal_of_place(const Machine& machine, const Place& place) {
    return [&machine, place](const TakenStep& step) {
        const Z80Registers& cpu = machine.cpu().registers();
        return step.kind != Z80::Step::prefix && !cpu.halted &&
               place.contains(machine.memory(), cpu.pc, Direction::read);
    };
}

} // namespace wirewrap
