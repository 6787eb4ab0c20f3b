// The debugger's readers and writers of text: disassembly, symbol files, expressions and packets.

#include "components/host/files.hpp"
#include "components/media/byte_io.hpp"
#include "machines/debug/disassembler.hpp"
#include "machines/debug/expression.hpp"
#include "machines/debug/gdb/stub.hpp"
#include "machines/machine_factory.hpp"
#include "support/files.hpp"
#include "support/z80_bench.hpp"

#include <gmock/gmock.h>
#include <random>

namespace wirewrap {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;
using Opcode = std::array<u8, Instruction::max_length>;

/// Every opcode of every page, with `operand` for whatever follows it.
std::vector<Opcode> every_opcode(u8 operand) {
    std::vector<Opcode> all;
    for (int number = 0; number < 256; ++number) {
        const auto code = static_cast<u8>(number);
        const bool is_prefix = code == 0xCB || code == 0xDD || code == 0xED || code == 0xFD;
        all.insert(all.end(), {{0xCB, code}, {0xED, code, operand, 0x81}});
        all.insert(all.end(), {{0xDD, 0xCB, operand, code}, {0xFD, 0xCB, operand, code}});
        if (!is_prefix)
            all.insert(
                all.end(),
                {{code, operand, 0x81}, {0xDD, code, operand, 0x81}, {0xFD, code, operand, 0x81}});
    }
    return all;
}

std::string disassembly_of(Opcode bytes, const SymbolTable& symbols = {}) {
    return disassemble(0x8000, bytes, symbols).text;
}

TEST(Disassembler, EveryDocumentedOpcodeReassemblesWithPasmo) {
    constexpr u16 origin = 0x4000;
    constexpr int documented_opcodes = 696; // 252 plain, 248 CB, 56 ED, and 70 each of DD and FD
    std::string source = fmt::format(" org {}\n", origin);
    Bytes expected;
    for (const u8 operand : {0x00, 0x05, 0x7F, 0x80, 0xFF}) {
        int count = 0;
        for (const Opcode& opcode : every_opcode(operand)) {
            const Instruction instruction = disassemble(origin + expected.size(), opcode, {});
            if (!instruction.documented)
                continue;
            ++count;
            source += " " + instruction.text + "\n";
            append_bytes(expected, ByteView(opcode).first(instruction.length));
        }
        EXPECT_EQ(count, documented_opcodes);
    }
    const test::ScratchFolder folder;
    const std::string command =
        fmt::format("pasmo --bin '{}' '{}'", folder.write("all.asm", source), folder / "all.bin");
    ASSERT_EQ(std::system(command.c_str()), 0);
    EXPECT_EQ(read_file(folder / "all.bin"), expected);
}

TEST(Disassembler, EveryLengthIsWhatTheCpuTakes) {
    test::Z80Bench bench;
    int compared = 0;
    for (const Opcode& opcode : every_opcode(0)) {
        const Instruction instruction = disassemble(0x4000, opcode, {});
        if (instruction.text.starts_with("jp") || instruction.flow == Instruction::Flow::call ||
            instruction.flow == Instruction::Flow::ret)
            continue;
        bench.place(0x4000, to_bytes(opcode));
        // A count of one ends each repeating instruction: in B for I/O, and otherwise in BC.
        bench.r = {.bc = static_cast<u16>(bit(opcode[1], 1) ? 0x0100 : 1), .pc = 0x4000};
        bench.cpu.step();
        EXPECT_EQ(bench.r.pc, instruction.next()) << format_instruction(instruction);
        ++compared;
    }
    EXPECT_GT(compared, 1600);
}

TEST(Disassembler, NamesTheUndocumented) {
    EXPECT_EQ(disassembly_of({0xCB, 0x30}), "sll b");
    EXPECT_EQ(disassembly_of({0xDD, 0x65}), "ld ixh,ixl");
    EXPECT_EQ(disassembly_of({0xFD, 0x66, 0xFE}), "ld h,(iy-0x02)");
    EXPECT_EQ(disassembly_of({0xDD, 0xCB, 0x01, 0xC0}), "set 0,(ix+0x01),b");
    EXPECT_EQ(disassembly_of({0xDD, 0xCB, 0x01, 0x40}), "bit 0,(ix+0x01)");
    EXPECT_EQ(disassembly_of({0xED, 0x70}), "in f,(c)");
    EXPECT_EQ(disassembly_of({0xED, 0x71}), "out (c),0");
    EXPECT_EQ(disassembly_of({0xED, 0x7E}), "im 2");
    EXPECT_EQ(disassembly_of({0xED, 0x00}), "defb 0xED,0x00");
    EXPECT_EQ(disassembly_of({0xDD, 0xEB}), "ex de,hl");
    EXPECT_EQ(disassembly_of({0xDD, 0xFD}), "defb 0xDD");
}

TEST(Disassembler, UsesSymbolsForAddressesButNotForCounts) {
    SymbolTable symbols;
    symbols.set("a", {{"loop", 0x8000}, {"lives", 3}});
    EXPECT_EQ(disassembly_of({0x18, 0xFE}, symbols), "jr loop");
    EXPECT_EQ(disassembly_of({0x21, 0x00, 0x80}, symbols), "ld hl,loop");
    EXPECT_EQ(disassembly_of({0x3A, 0x03, 0x00}, symbols), "ld a,(lives)");
    EXPECT_EQ(disassembly_of({0x01, 0x03, 0x00}, symbols), "ld bc,0x0003");
}

TEST(Disassembler, FindsTheInstructionsBeforeAnAddress) {
    test::Z80Bench bench;
    bench.place(0x4000, {0x21, 0x3E, 0x3E, 0xDD, 0x36, 0x01, 0x02, 0x3C});
    EXPECT_EQ(instructions_before(bench.memory(), 0x4008, 1), 0x4007);
    EXPECT_EQ(instructions_before(bench.memory(), 0x4008, 3), 0x4000);
}

std::vector<Symbol> symbols_in(std::string_view text) {
    return parse_symbols(as_bytes(text));
}

TEST(Symbols, ReadsEachAssemblersFormat) {
    EXPECT_THAT(symbols_in("00000000\tEQU 08003H\nstart\t\tEQU 0C000H\n"),
                ElementsAre(Symbol{"start", 0xC000}));
    EXPECT_THAT(symbols_in("main: EQU 0x00008000\r\nmain.loop: EQU 0x00008006\r\n"),
                ElementsAre(Symbol{"main", 0x8000}, Symbol{"main.loop", 0x8006}));
    EXPECT_THAT(
        symbols_in("8000=start\nC000=beef\nFACE=cafeh\n"),
        ElementsAre(Symbol{"start", 0x8000}, Symbol{"beef", 0xC000}, Symbol{"cafeh", 0xFACE}));
    EXPECT_THAT(symbols_in("_main     = $1C020 ; addr, public, , main_c, code_compiler, main.c:7\n"
                           "__size    = $000A ; const, public, def, , ,\n"),
                ElementsAre(Symbol{"_main", 0xC020}, Symbol{"__size", 10, true}));
    EXPECT_THAT([] { symbols_in("10 PRINT A\n"); }, ThrowsMessage<Error>(HasSubstr("no symbols")));
}

TEST(Symbols, DescribesAddressesByTheBestLabelNearby) {
    SymbolTable table;
    table.set("a",
              {{"__head", 0x8000}, {"main.first", 0x8000}, {"start", 0x8000}, {"k", 0x8001, true}});
    EXPECT_EQ(table.describe(0x8003), "start+3");
    EXPECT_EQ(table.describe(0x7FFF), "");
    EXPECT_EQ(table.describe(0xF000), "");
    EXPECT_EQ(table.value_of("START"), 0x8000);
    table.set("a", {{"other", 1}});
    EXPECT_EQ(table.value_of("start"), std::nullopt);
}

class MachineToInspect : public testing::Test {
protected:
    i64 value(std::string_view text) { return Expression(text, symbols).evaluate({*machine}); }

    std::unique_ptr<Machine> machine = MachineFactory().build(MachineRequest{.machine = "vz300"});
    SymbolTable symbols;
};

TEST_F(MachineToInspect, ExpressionsFollowTheRules) {
    symbols.set("a", {{"score", 0x9000}, {"frames", 7}, {"c", 9}});
    machine->cpu().registers() = {.f = 0x41, .bc = 0x1234, .hl_alt = 5};
    machine->memory().poke(0x9000, 0xCD);
    machine->memory().poke(0x9001, 0xAB);
    const std::pair<const char*, i64> cases[] = {
        {"1+2*3", 7},
        {"(1 + 2) * 3", 9},
        {"10-3-2", 5},
        {"$10+#10+&10", 48},
        {"0x10+10h+%11", 35},
        {"7 % 4", 3},
        {"'A'", 65},
        {"-1 < 0", 1},
        {"~0 & 0xFF", 255},
        {"6 & 3 == 2", 1},
        {"1 << 4 | 1", 17},
        {"1/0", 0},
        {"!0 && 2 || 0", 1},
        {"B", 0x12},
        {"c", 0x34},
        {"hl'", 5},
        {"zf && cf && !sf", 1},
        {"peek(score+1)", 0xAB},
        {"dpeek(SCORE)", 0xABCD},
        {"frames", 7},
        {"%frames", 0},
        {"(1<<63)/-1 < 0", 1},
        {"[score]", 0xABCD},
        {"16K + 1.5k + 1_000", 18920},
        {"3.5 MHz / 50", 70'000},
    };
    for (const auto& [text, expected] : cases)
        EXPECT_EQ(value(text), expected) << text;
}

TEST_F(MachineToInspect, ExpressionsSayWhatIsWrong) {
    symbols.set("a", {{"score", 0x9000}});
    const std::pair<std::string, const char*> cases[] = {
        {"", "a value is missing"},
        {"1 2", "an operator is missing"},
        {"a = 1", "'=='"},
        {"(1", "')' is missing"},
        {"scroe", "did you mean 'score'"},
        {"7FFF", "hex starts with 0x"},
        {"peek 1", "'(' is missing"},
        {"poke(1)", "not a function"},
        {"[1", "']' is missing"},
        {"0.5", "not a whole number"},
        {"9999999999999999999", "too many digits"},
        {std::string(100'000, '('), "at most"},
    };
    for (const auto& fault : cases)
        EXPECT_THAT([&] { value(fault.first); }, ThrowsMessage<Error>(HasSubstr(fault.second)));
}

TEST(GdbPackets, AreFoundHoweverTheStreamIsCut) {
    using Kind = GdbMessage::Kind;
    const std::string stream = "+junk$g#67\x03$m0,1#00$cut" + frame_gdb_packet("X$#}*") + "-";
    GdbPacketReader reader;
    std::vector<GdbMessage> messages;
    for (const char character : stream)
        for (GdbMessage& message : reader.read(as_bytes({&character, 1})))
            messages.push_back(std::move(message));
    EXPECT_THAT(messages, ElementsAre(GdbMessage{Kind::packet, "g"}, GdbMessage{Kind::interrupt},
                                      GdbMessage{Kind::garbled}, GdbMessage{Kind::packet, "X$#}*"},
                                      GdbMessage{Kind::resend}));
    EXPECT_THAT(reader.read(as_bytes(frame_gdb_packet(std::string(0x30000, 'a')))),
                ElementsAre(GdbMessage{Kind::garbled}));
}

TEST_F(MachineToInspect, TheStubAnswersAPacketAfterAnInterruptWithoutTheStopReply) {
    Debugger debugger;
    debugger.attach(*machine);
    GdbStub stub(debugger);
    EXPECT_EQ(stub.receive(as_bytes("$c#63")), "+");
    EXPECT_EQ(stub.receive(as_bytes("\x03$p0b#02")), "+$0000#c0");
    EXPECT_FALSE(stub.running());
    EXPECT_THAT(stub.report({}), testing::StartsWith("$T05"));
    EXPECT_EQ(stub.report({}), "");
}

TEST_F(MachineToInspect, TheStubOutlivesRandomPackets) {
    Debugger debugger;
    debugger.attach(*machine);
    {
        GdbStub stub(debugger);
        std::mt19937 random(1);
        constexpr std::string_view verbs = "?gGpPmMXcsibZzqQH";
        constexpr std::string_view rest = "00112f,,:;=-x\xFF";
        for (int i = 0; i < 3000; ++i) {
            std::string packet(1, verbs[random() % verbs.size()]);
            for (auto length = random() % 9; length > 0; --length)
                packet += rest[random() % rest.size()];
            ASSERT_THAT(stub.receive(as_bytes(frame_gdb_packet(packet))), testing::StartsWith("+"));
        }
        EXPECT_EQ(stub.receive(as_bytes(frame_gdb_packet("Z0,100,1"))), "+$OK#9a");
    }
    EXPECT_TRUE(debugger.breakpoints().empty());
    EXPECT_EQ(machine->supervisor(), nullptr);
}

} // namespace
} // namespace wirewrap
