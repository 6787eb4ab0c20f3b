#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "frontend/session/rewind.hpp"
#include "frontend/session/session.hpp"
#include "fuzz/fuzz_target.hpp"
#include "machines/debug/gdb/stub.hpp"
#include "machines/debug/toolchains/debug_info.hpp"
#include "machines/state/saved_machine.hpp"
#include "machines/state/state_encoding.hpp"

#include <algorithm>
#include <sstream>

namespace wirewrap::test {
namespace {

using namespace std::string_view_literals;

std::vector<Bytes> text_seeds(std::initializer_list<std::string_view> texts) {
    std::vector<Bytes> seeds;
    for (const std::string_view text : texts) {
        seeds.push_back(to_bytes(as_bytes(text)));
    }
    return seeds;
}

/// It must outlive the machines that it builds.
MachineFactory& fuzzing_factory() {
    static MachineFactory factory;
    return factory;
}

std::unique_ptr<Machine> stock_machine(std::string name, std::vector<std::string> addons = {}) {
    return fuzzing_factory().build(MachineRequest{
        .machine = std::move(name), .addons = std::move(addons), .firmware = Firmware::builtin});
}

/// Reading the config takes longer than anything that is fuzzed on the machine.
std::unique_ptr<Machine> small_machine() {
    static const MachineDefinition recipe = MachineDefinition::of(*stock_machine("vz200"));
    return fuzzing_factory().build(recipe);
}

/// A recipe's config is one text, which can name no host file.
void parse_config(ByteView input) {
    static const std::vector<MachineDefinition::Rom> roms =
        MachineDefinition::of(*stock_machine("vz200")).roms;
    const auto machine =
        fuzzing_factory().build(MachineDefinition{"fuzzed", {}, decode_text(input), roms});
    machine->run_frame();
}

std::vector<Bytes> config_seeds() {
    return text_seeds({MachineDefinition::of(*stock_machine("vz200")).config,
                       MachineDefinition::of(*stock_machine("sam256")).config});
}

/// The input is a state's entries unpacked, so that mutations get past the checksum.
void parse_state(ByteView input) {
    if (is_state_file(input)) {
        decode_state_file(input);
        return;
    }
    const StateFile state{{}, decode_entries(input)};
    const auto machine = build_saved_machine(fuzzing_factory(), state);
    MediaSet media(machine->board());
    restore_state(*machine, media, state);
    machine->run_frame();
    machine->run_frame();
}

std::vector<Bytes> state_seeds() {
    std::vector<Bytes> seeds;
    for (const auto& machine : {stock_machine("vz200", {"vz-disk"}), stock_machine("sam256")}) {
        const MediaSet media(machine->board());
        machine->run_frame();
        const StateFile state = capture_state(*machine, media);
        seeds.push_back(encode_entries(state.entries));
        seeds.push_back(encode_state_file(state));
    }
    return seeds;
}

void parse_symbol_file(ByteView input) {
    SymbolTable table;
    DebugInfo info = parse_debug_info(input);
    table.set("fuzzed", std::move(info.symbols), std::move(info.lines));
    table.lines().line_at(0x8001);
    table.describe(0x8001);
}

std::vector<Bytes> symbol_seeds() {
    return text_seeds(
        {"start\t\tEQU 08000H\r\nloop EQU 08003H\r\n", "main.loop: EQU 0x00008003\n",
         "_main = $8000 ; addr, public, , main_c, code_compiler, main.c:3\n",
         "SIZE = $0010 ; const, local, , , , \n", "8000=start\n8003=@loop:6\n",
         "|SLD.data.version|1\na.asm|8||0|2|32768|L|,start,,+used\na.asm|8||0|2|32768|T|\n",
         "# file opened: a.asm\n 8+   8000 06 05  ld b,5\n# file closed: a.asm\n0x8000 X start\n",
         "DEF C$a.c$2$0_0$2 0x8000\nDEF XG$f$0$0 0x8000\nL:Fa$f$0$0:8000\n",
         "ASxxxx Linker\n     00008000  _main   a\n",
         "__C_LINE_5_a_2ec_3a_3af = $8000 ; addr, local, , a_c, code_compiler, a.c:5\n"});
}

/// Ends a session whose commands would run for long.
class FrameBudget : public Service {
public:
    explicit FrameBudget(Session& session) : session_(session) {}

    void after_frame(bool /*finished*/) override {
        if (--frames_left_ == 0) {
            session_.request_quit();
        }
    }

private:
    Session& session_;
    int frames_left_ = 4;
};

/// A command that takes a file, a port or a machine's path would reach outside the process.
bool stays_inside(const Command& command) {
    constexpr std::string_view reaching_out[] = {"FILE", "MACHINE", "WHERE"};
    return command.name != "midi-ports" &&
           std::ranges::none_of(reaching_out, [&](std::string_view word) {
               return command.usage.find(word) != std::string_view::npos;
           });
}

void parse_commands(ByteView input) {
    std::ostringstream out;
    Session session({.read_only = true, .headless = true}, out);
    session.install(session.prepare_instance({}, small_machine()));
    session.service<FrameBudget>();
    keep_history(session);
    const std::string script = decode_text(input);
    try {
        for (const std::string_view line : split_lines(script)) {
            if (const Command* command = session.commands().command_of(line);
                command && stays_inside(*command)) {
                session.execute(line);
            }
        }
    } catch (const Quit&) {
        // The budget has run out.
    }
}

std::vector<Bytes> command_seeds() {
    return text_seeds(
        {"poke 0x7800 1 2 0xFF\npeek 0x7800 3\n# note\nscreen\nstatus\nreset\nnmi\n",
         "press SHIFT+A 1\ntype A\\n\\\\\n", "wait 1\nrewind 1\nmedia\nfast tape off\n",
         "print (hl + 2) * 3 >> 1 & ~a\nassert pc == 0 || !b\nset-register bc 5 % 2\n",
         ("break 0x0001 if a != 1\nbreak-on write 0x7000\nbreakpoints\nstep 2\n"
          "step-over\nstep-back\ndisable-break 1\ndelete-break all\n"),
         ("disassemble 0 4\ndump 0x7000 20\nstack 2\npaging\nbeam\npart-state cpu\n"
          "registers\nprofile start\nstopwatch\n")});
}

/// Each line is also sent as a packet with a sound checksum, which mutation would seldom hit on.
void parse_remote_protocol(ByteView input) {
    const auto machine = small_machine();
    Debugger debugger;
    debugger.attach(*machine);
    GdbStub stub(debugger);
    for (const std::string_view line : split_lines(as_text(input))) {
        stub.receive(as_bytes(frame_gdb_packet(line)));
    }
    stub.receive(input);
    if (stub.running()) {
        machine->run_frame();
    }
}

std::vector<Bytes> remote_protocol_seeds() {
    return text_seeds({"qSupported:xmlRegisters=i386\nqXfer:features:read:target.xml:0,fff\n?\ng\n",
                       "m7000,10\nM7800,2:abcd\nX7800,1:}]\np5\nP5=3412\nG0000\n",
                       "Z0,1,1\nZ2,7000,4\nz0,1,1\ns\nc\nbs\nqRcmd,68656c70\nD\n",
                       "+$g#67\x03-$QStartNoAckMode#b0"});
}

} // namespace

std::span<const FuzzTarget> machine_fuzz_targets() {
    static constexpr FuzzTarget targets[] = {
        {"config", parse_config, config_seeds, 100},
        {"state", parse_state, state_seeds, 60},
        {"symbols", parse_symbol_file, symbol_seeds},
        {"commands", parse_commands, command_seeds, 60},
        {"gdb", parse_remote_protocol, remote_protocol_seeds, 60},
    };
    return targets;
}

} // namespace wirewrap::test
