#include "machines/debug/disassembler.hpp"

#include "machines/machine.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

using MnemonicRow = std::array<std::string_view, 8>;

constexpr MnemonicRow register_names = {"b", "c", "d", "e", "h", "l", "(hl)", "a"};
constexpr MnemonicRow condition_names = {"nz", "z", "nc", "c", "po", "pe", "p", "m"};
constexpr MnemonicRow arithmetic_names = {"add a,", "adc a,", "sub ", "sbc a,",
                                          "and ",   "xor ",   "or ",  "cp "};
constexpr MnemonicRow shift_names = {"rlc", "rrc", "rl", "rr", "sla", "sra", "sll", "srl"};
constexpr MnemonicRow accumulator_names = {"rlca", "rrca", "rla", "rra",
                                           "daa",  "cpl",  "scf", "ccf"};
constexpr std::array<std::string_view, 6> special_load_names = {"ld i,a", "ld r,a", "ld a,i",
                                                                "ld a,r", "rrd",    "rld"};
constexpr std::array<std::string_view, 16> block_names = {
    "ldi",  "cpi",  "ini",  "outi", "ldd",  "cpd",  "ind",  "outd",
    "ldir", "cpir", "inir", "otir", "lddr", "cpdr", "indr", "otdr"};

/// Decodes one instruction. An opcode's bits are xxyyyzzz, and yyy is also read as ppq.
class InstructionDecoder {
public:
    InstructionDecoder(Instruction& instruction, const SymbolTable& symbols)
        : instruction_(instruction), symbols_(symbols) {}

    std::string decode() {
        u8 opcode = fetch();
        if (opcode == 0xDD || opcode == 0xFD) {
            const u8 next = instruction_.bytes[1];
            if (next == 0xDD || next == 0xED || next == 0xFD)
                return as_data();
            index_ = opcode == 0xDD ? "ix" : "iy";
            opcode = fetch();
        }
        std::string text = opcode == 0xCB ? bit_page() : opcode == 0xED ? ed_page() : base(opcode);
        documented_if(index_.empty() || index_used_);
        return text;
    }

private:
    using Flow = Instruction::Flow;
    static constexpr int at_hl = 6;

    u8 fetch() { return instruction_.bytes[instruction_.length++]; }

    void split(u8 opcode) {
        x_ = opcode >> 6;
        y_ = opcode >> 3 & 7;
        z_ = opcode & 7;
    }

    void documented_if(bool condition) { instruction_.documented &= condition; }

    std::string flowing(Flow flow, std::string text) {
        instruction_.flow = flow;
        return text;
    }

    std::string as_data() {
        documented_if(false);
        const auto bytes = ByteView(instruction_.bytes).first(instruction_.length);
        return fmt::format("defb 0x{:02X}", fmt::join(bytes, ",0x"));
    }

    std::string byte() { return fmt::format("0x{:02X}", fetch()); }

    std::string named(u16 value) const {
        const std::string_view name = symbols_.name_at(value);
        return name.empty() ? fmt::format("0x{:04X}", value) : std::string(name);
    }

    u16 word() {
        const u8 low = fetch();
        return make_word(fetch(), low);
    }

    std::string address() { return named(word()); }

    /// A small value is more often a count than the constant that happens to equal it.
    std::string immediate() {
        const u16 value = word();
        return high_byte(value) != 0 ? named(value) : fmt::format("0x{:04X}", value);
    }

    std::string relative() {
        const auto distance = static_cast<std::int8_t>(fetch());
        return named(static_cast<u16>(instruction_.next() + distance));
    }

    std::string hl() {
        index_used_ = true;
        return index_.empty() ? "hl" : index_;
    }

    std::string pair(std::string_view last = "sp") {
        const int number = y_ >> 1;
        return number == 2 ? hl() : std::string(number == 0 ? "bc" : number == 1 ? "de" : last);
    }

    /// Beside (IX+d), H and L are themselves; elsewhere a prefix makes them halves of IX.
    std::string operand(int number, bool beside_memory = false) {
        if (!index_.empty() && number == at_hl) {
            const int offset = static_cast<std::int8_t>(fetch()); // NOLINT(bugprone-signed-char-*)
            return fmt::format("({}{}0x{:02X})", hl(), offset < 0 ? '-' : '+', std::abs(offset));
        }
        std::string name(register_names[number]);
        if (index_.empty() || beside_memory || (name != "h" && name != "l"))
            return name;
        documented_if(false);
        return hl() + name;
    }

    std::string base(u8 opcode) {
        split(opcode);
        switch (x_) {
        case 0: return first_quarter();
        case 1: return register_load();
        case 2: return std::string(arithmetic_names[y_]) + operand(z_);
        default: return last_quarter();
        }
    }

    std::string register_load() {
        if (y_ == at_hl && z_ == at_hl)
            return flowing(Flow::repeat, "halt");
        return "ld " + operand(y_, z_ == at_hl) + "," + operand(z_, y_ == at_hl);
    }

    std::string first_quarter() {
        switch (z_) {
        case 0: return relative_jump();
        case 1:
            return bit(y_, 0) ? "add " + hl() + "," + pair() : "ld " + pair() + "," + immediate();
        case 2: return indirect_load();
        case 3: return (bit(y_, 0) ? "dec " : "inc ") + pair();
        case 4: return "inc " + operand(y_);
        case 5: return "dec " + operand(y_);
        case 6: {
            const std::string target = operand(y_); // the offset comes before the value
            return "ld " + target + "," + byte();
        }
        default: return std::string(accumulator_names[y_]);
        }
    }

    std::string relative_jump() {
        switch (y_) {
        case 0: return "nop";
        case 1: return "ex af,af'";
        case 2: return flowing(Flow::repeat, "djnz " + relative());
        case 3: return "jr " + relative();
        default: return fmt::format("jr {},{}", condition_names[y_ - 4], relative());
        }
    }

    std::string load_or_store(const std::string& value, const std::string& pointer) const {
        return bit(y_, 0) ? fmt::format("ld {},({})", value, pointer)
                          : fmt::format("ld ({}),{}", pointer, value);
    }

    std::string indirect_load() {
        return load_or_store(y_ >> 1 == 2 ? hl() : "a", y_ < 4 ? pair() : address());
    }

    std::string last_quarter() {
        const std::string condition(condition_names[y_]);
        switch (z_) {
        case 0: return flowing(Flow::ret, "ret " + condition);
        case 1: return bit(y_, 0) ? return_or_exchange() : "pop " + pair("af");
        case 2: return "jp " + condition + "," + address();
        case 3: return miscellany();
        case 4: return flowing(Flow::call, "call " + condition + "," + address());
        case 5: return bit(y_, 0) ? flowing(Flow::call, "call " + address()) : "push " + pair("af");
        case 6: return std::string(arithmetic_names[y_]) + byte();
        default: return flowing(Flow::call, fmt::format("rst 0x{:02X}", y_ * 8));
        }
    }

    std::string return_or_exchange() {
        switch (y_ >> 1) {
        case 0: return flowing(Flow::ret, "ret");
        case 1: return "exx";
        case 2: return "jp (" + hl() + ")";
        default: return "ld sp," + hl();
        }
    }

    std::string miscellany() {
        switch (y_) {
        case 0: return "jp " + address();
        case 2: return "out (" + byte() + "),a";
        case 3: return "in a,(" + byte() + ")";
        case 4: return "ex (sp)," + hl();
        case 5: return "ex de,hl";
        case 6: return "di";
        default: return "ei";
        }
    }

    std::string bit_page() {
        // After a prefix the offset comes before the opcode, and the operand is always memory.
        const bool indexed = !index_.empty();
        std::string target = indexed ? operand(at_hl) : "";
        split(fetch());
        if (!indexed)
            target = register_names[z_];
        else if (z_ != at_hl && x_ != 1)
            target += fmt::format(",{}", register_names[z_]);
        documented_if(!indexed || z_ == at_hl);
        if (x_ != 0)
            return fmt::format("{} {},{}", x_ == 1 ? "bit" : x_ == 2 ? "res" : "set", y_, target);
        documented_if(shift_names[y_] != "sll");
        return fmt::format("{} {}", shift_names[y_], target);
    }

    std::string ed_page() {
        split(fetch());
        if (x_ == 2 && y_ >= 4 && z_ < 4)
            return flowing(y_ >= 6 ? Flow::repeat : Flow::plain,
                           std::string(block_names[(y_ - 4) * 4 + z_]));
        if (x_ != 1)
            return as_data();
        switch (z_) {
        case 0:
            documented_if(y_ != at_hl);
            return fmt::format("in {},(c)", y_ != at_hl ? register_names[y_] : "f");
        case 1:
            documented_if(y_ != at_hl);
            return fmt::format("out (c),{}", y_ != at_hl ? register_names[y_] : "0");
        case 2: return (bit(y_, 0) ? "adc hl," : "sbc hl,") + pair();
        case 3: documented_if(pair() != "hl"); return load_or_store(pair(), address());
        case 4: documented_if(y_ == 0); return "neg";
        case 5: documented_if(y_ <= 1); return flowing(Flow::ret, y_ == 1 ? "reti" : "retn");
        case 6:
            documented_if(y_ < 4 && y_ != 1);
            return fmt::format("im {}", std::max((y_ & 3) - 1, 0));
        default: return y_ < 6 ? std::string(special_load_names[y_]) : as_data();
        }
    }

    Instruction& instruction_;
    const SymbolTable& symbols_;
    std::string index_; // "ix" or "iy" after a prefix
    bool index_used_ = false;
    int x_ = 0;
    int y_ = 0;
    int z_ = 0;
};

} // namespace

Instruction disassemble(u16 address, const std::array<u8, Instruction::max_length>& bytes,
                        const SymbolTable& symbols) {
    Instruction instruction{.address = address, .bytes = bytes};
    instruction.text = InstructionDecoder(instruction, symbols).decode();
    return instruction;
}

Instruction disassemble(const MemorySpace& memory, u16 address, const SymbolTable& symbols) {
    std::array<u8, Instruction::max_length> bytes{};
    u16 next = address;
    for (u8& byte : bytes)
        byte = memory.peek(next++);
    return disassemble(address, bytes, symbols);
}

Instruction next_instruction(const Machine& machine, const SymbolTable& symbols) {
    const Z80& cpu = machine.cpu();
    return disassemble(machine.memory(), cpu.registers().pc - (cpu.after_prefix() ? 1 : 0),
                       symbols);
}

u16 instructions_before(const MemorySpace& memory, u16 address, int count) {
    // Z80 code falls into step by itself, so the longest run-up is the likeliest to be right.
    constexpr int run_up = 16;
    const SymbolTable no_symbols;
    for (int distance = count * Instruction::max_length + run_up; distance > 0; --distance) {
        std::vector<u16> starts;
        int offset = -distance;
        for (; offset < 0; offset += disassemble(memory, starts.back(), no_symbols).length)
            starts.push_back(static_cast<u16>(address + offset));
        if (offset == 0 && count > 0)
            return starts[starts.size() - std::min<std::size_t>(count, starts.size())];
    }
    return static_cast<u16>(address - count);
}

std::string format_instruction(const Instruction& instruction) {
    const auto bytes = ByteView(instruction.bytes).first(instruction.length);
    return fmt::format("{:04X}  {:<11}  {}", instruction.address,
                       fmt::format("{:02X}", fmt::join(bytes, " ")), instruction.text);
}

} // namespace wirewrap
