#include "machines/debug/call_stack.hpp"

#include "machines/debug/disassembler.hpp"

#include <set>

namespace wirewrap {

namespace {

namespace z80_opcode {
constexpr u8 y_bits = 0x38; // the condition, or the restart's address
constexpr u8 call = 0xCD;
constexpr u8 call_if = 0xC4;
constexpr u8 restart = 0xC7;
constexpr u8 jump = 0xC3;
constexpr u8 jump_if = 0xC2;
constexpr u8 jump_to_hl = 0xE9;
constexpr u8 djnz = 0x10;
constexpr u8 jump_relative = 0x18;
constexpr u8 return_if = 0xC0;

constexpr bool is_one_of(u8 opcode, u8 family) {
    return (opcode & ~y_bits) == family;
}
} // namespace z80_opcode

u16 word_from(const MemorySpace& memory, u16 address) {
    return make_word(memory.peek(address + 1), memory.peek(address));
}

struct CallSite {
    u16 address;
    u16 target;
    bool is_restart;
};

/// The call that would have left this return address.
std::optional<CallSite> call_before(const MemorySpace& memory, u16 address) {
    using namespace z80_opcode;
    if (address <= 2 || address == 0xFFFF)
        return std::nullopt;
    const u8 opcode = memory.peek(address - 3);
    if (opcode == call || is_one_of(opcode, call_if))
        return CallSite{static_cast<u16>(address - 3), word_from(memory, address - 2), false};
    const u8 last = memory.peek(address - 1);
    if (is_one_of(last, restart))
        return CallSite{static_cast<u16>(address - 1), static_cast<u16>(last & y_bits), true};
    return std::nullopt;
}

/// The instructions that a routine can come to before it returns, its own calls aside.
struct RoutineBody {
    RoutineBody(const MemorySpace& memory, u16 entry) {
        constexpr std::size_t most_instructions = 2000;
        for (std::vector<u16> pending{entry}; !pending.empty();) {
            const u16 address = pending.back();
            pending.pop_back();
            if (instructions.size() >= most_instructions)
                open_ended = true;
            else if (instructions.insert(address).second)
                follow(disassemble(memory, address, {}), pending);
        }
    }

    std::set<u16> instructions;
    bool open_ended = false; ///< it jumps through a register, or is too long to follow

private:
    void follow(const Instruction& instruction, std::vector<u16>& pending) {
        using namespace z80_opcode;
        const auto [opcode, low, high, unused] = instruction.bytes;
        const bool indirect =
            opcode == jump_to_hl || ((opcode | 0x20) == 0xFD && low == jump_to_hl);
        const bool returns =
            instruction.flow == Instruction::Flow::ret && !is_one_of(opcode, return_if);
        open_ended = open_ended || indirect;
        if (opcode == jump || is_one_of(opcode, jump_if))
            pending.push_back(make_word(high, low));
        if (opcode >= djnz && is_one_of(opcode, 0))
            pending.push_back(instruction.next() + static_cast<std::int8_t>(low));
        if (!indirect && !returns && opcode != jump && opcode != jump_relative)
            pending.push_back(instruction.next());
    }
};

} // namespace

std::vector<CallFrame> find_call_frames(const Machine& machine) {
    constexpr u32 deepest_search = 512;
    constexpr u32 longest_interrupt_frame = 32;
    const MemorySpace& memory = machine.memory();
    const Z80Registers& cpu = machine.cpu().registers();
    std::map<u16, RoutineBody> bodies;
    std::vector<CallFrame> frames;
    u16 inner = cpu.pc;
    u32 inner_end = cpu.sp;
    // A byte at a time, since C compilers push single bytes.
    for (u32 slot = cpu.sp; slot < std::min<u32>(cpu.sp + deepest_search, 0xFFFF); ++slot) {
        const u16 word = word_from(memory, slot);
        const std::optional<CallSite> call = call_before(memory, word);
        if (!call)
            continue;
        const RoutineBody& body =
            bodies.try_emplace(call->target, memory, call->target).first->second;
        bool leads_here = body.instructions.contains(inner);
        // Any byte may look like an RST, so it needs more proof than a CALL.
        if (!call->is_restart && slot - inner_end <= longest_interrupt_frame) {
            leads_here = leads_here || body.open_ended;
            // An interrupt leaves the address at which it broke in.
            for (u32 between = inner_end; !cpu.iff1 && between + 2 <= slot; between += 2)
                leads_here = leads_here || body.instructions.contains(word_from(memory, between));
        }
        if (!leads_here)
            continue;
        frames.push_back({static_cast<u16>(slot), call->address, word});
        inner = call->address;
        inner_end = ++slot + 1;
    }
    return frames;
}

} // namespace wirewrap
