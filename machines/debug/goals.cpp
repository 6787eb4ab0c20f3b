#include "machines/debug/goals.hpp"

#include "machines/debug/call_stack.hpp"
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

/// The next instruction, after any interrupt that comes first.
Goal goal_of_instruction(const Machine& machine) {
    const Z80Registers& cpu = machine.cpu().registers();
    return [pc = cpu.pc, sp = cpu.sp, begun = false](const TakenStep& step) mutable {
        begun = begun || (step.kind <= Z80::Step::prefix && step.pc == pc && step.sp == sp);
        return begun && step.kind != Z80::Step::prefix;
    };
}

/// A piece of a line's code. The body of a DJNZ loop has lines of its own to stop on.
Goal goal_within_line(const Machine& machine, Calls calls) {
    constexpr u8 djnz = 0x10;
    const Z80Registers& cpu = machine.cpu().registers();
    const Instruction next = disassemble(machine.memory(), cpu.pc, {});
    const bool enters =
        (next.flow == Instruction::Flow::call && calls == Calls::enter) || next.bytes[0] == djnz;
    return enters && !cpu.halted ? goal_of_instruction(machine) : goal_of_step_over(machine);
}

} // namespace

Goal goal_of_steps(u64 count) {
    return [count](const TakenStep& step) mutable {
        return step.kind != Z80::Step::prefix && --count == 0;
    };
}

Goal goal_of_step_over(const Machine& machine) {
    const Z80Registers& cpu = machine.cpu().registers();
    const Instruction first = next_instruction(machine, {});
    // A CPU that is halted is in the middle of its HALT.
    const u16 next = cpu.halted ? cpu.pc : first.next();
    const auto flow = cpu.halted ? Instruction::Flow::repeat : first.flow;
    return [&machine, &cpu, next, flow, pc = cpu.pc, sp = cpu.sp, begun = cpu.halted,
            recursed = false](const TakenStep& step) mutable {
        recursed = recursed || (begun && step.pc == pc);
        begun = begun || (step.kind <= Z80::Step::prefix && step.pc == pc && step.sp == sp);
        if (!begun || cpu.halted || step.kind == Z80::Step::prefix)
            return false;
        if (flow == Instruction::Flow::plain || flow == Instruction::Flow::ret)
            return true;
        if (flow == Instruction::Flow::repeat)
            return cpu.pc == next;
        if (cpu.pc != next)
            return cpu.sp == sp && returned_past(machine, step, next);
        // A C function may take its arguments off the stack, and z88dk's helpers leave things on
        // it.
        return bytes_popped(sp, cpu.sp) >= 0 || (!recursed && returned_past(machine, step, next));
    };
}

Goal goal_of_step_out(const Machine& machine) {
    const Z80Registers& cpu = machine.cpu().registers();
    const std::vector<CallFrame> frames = find_call_frames(machine);
    const auto frame = frames.empty() ? std::nullopt : std::optional(frames.front());
    // Of the calls made since then: where their return addresses lie, and what they are.
    return [&machine, &cpu, frame, sp = cpu.sp, slots = std::set<u16>(),
            returns = std::map<u16, int>()](const TakenStep& step) mutable {
        // C functions often return by popping the address and jumping to it.
        if (frame && cpu.pc == frame->return_address && bytes_popped(frame->slot, cpu.sp) >= 2)
            return true;
        const int popped = bytes_popped(step.sp, cpu.sp);
        if (step.kind >= Z80::Step::interrupt ||
            (popped == -2 && flow_of(machine, step) == Instruction::Flow::call)) {
            slots.insert(cpu.sp);
            ++returns[make_word(machine.memory().peek(cpu.sp + 1), machine.memory().peek(cpu.sp))];
        }
        if (popped != 2 || flow_of(machine, step) != Instruction::Flow::ret)
            return false;
        const bool to_inner_caller = returns[cpu.pc] > 0;
        returns[cpu.pc] -= to_inner_caller ? 1 : 0;
        return slots.erase(step.sp) == 0 && !to_inner_caller && bytes_popped(sp, step.sp) >= 0;
    };
}

Goal goal_of_place(const Machine& machine, const Place& place) {
    return [&machine, place](const TakenStep& step) {
        const Z80Registers& cpu = machine.cpu().registers();
        return step.kind != Z80::Step::prefix && !cpu.halted &&
               place.contains(machine.memory(), cpu.pc, Direction::read);
    };
}

Goal goal_of_next_line(const Machine& machine, const LineTable& lines, Calls calls) {
    const Z80Registers& cpu = machine.cpu().registers();
    const SourceLine* here = lines.line_at(cpu.pc);
    // Code that has no source is run through, and needs no goals of its own.
    return [&machine, &cpu, &lines, calls, origin = here != nullptr ? *here : SourceLine{},
            piece = here != nullptr ? goal_within_line(machine, calls)
                                    : Goal()](const TakenStep& step) mutable {
        if (piece ? !piece(step) : step.kind == Z80::Step::prefix || cpu.halted)
            return false;
        const SourceLine* line = lines.line_at(cpu.pc);
        if (line != nullptr && line->address == cpu.pc &&
            (!line->same_line(origin) || cpu.pc <= origin.address))
            return true;
        piece = line != nullptr ? goal_within_line(machine, calls) : Goal();
        return false;
    };
}

} // namespace wirewrap
