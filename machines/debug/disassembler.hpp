#pragma once

#include "machines/debug/symbols.hpp"

#include <array>

namespace wirewrap {

class Machine;
class MemorySpace;

struct Instruction {
    static constexpr int max_length = 4;

    /// Where an instruction can lead, other than to the next one or by a jump.
    enum class Flow : u8 {
        plain,
        call,   ///< CALL and RST
        ret,    ///< RET, RETI and RETN
        repeat, ///< DJNZ, HALT and the repeating block instructions
    };

    u16 address = 0;
    int length = 0;
    std::array<u8, max_length> bytes{};
    std::string text;
    /// In Zilog's manual, and the encoding that an assembler gives this text.
    bool documented = true;
    Flow flow = Flow::plain;

    u16 next() const { return static_cast<u16>(address + length); }
};

/// Decodes any bytes at all. A DD or FD that changes nothing counts as part of the instruction
/// after it, unless that starts with a DD, ED or FD.
Instruction disassemble(u16 address, const std::array<u8, Instruction::max_length>& bytes,
                        const SymbolTable& symbols);
Instruction disassemble(const MemorySpace& memory, u16 address, const SymbolTable& symbols);

/// What the CPU runs next. In a run of prefixes, it has fetched the first byte already.
Instruction next_instruction(const Machine& machine, const SymbolTable& symbols);

/// An address from which about `count` instructions lead exactly to `address`.
u16 instructions_before(const MemorySpace& memory, u16 address, int count);

/// "8000  3E 01        ld a,0x01"
std::string format_instruction(const Instruction& instruction);

} // namespace wirewrap
