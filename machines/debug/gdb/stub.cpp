#include "machines/debug/gdb/stub.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "machines/debug/disassembler.hpp"
#include "machines/debug/registers.hpp"
#include "machines/expression/notation.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

/// GDB insists on IR, as the last. Clients of MAME's stub know only the first twelve.
constexpr std::size_t gdb_register_count = 13;
constexpr std::size_t gdb_ir = 12;
constexpr std::size_t gdb_sp = 10;
constexpr std::size_t gdb_pc = 11;
constexpr std::string_view gdb_error = "E01";

std::string gdb_target_description() {
    std::string xml = "<?xml version=\"1.0\"?>\n<!DOCTYPE target SYSTEM \"gdb-target.dtd\">\n"
                      "<target version=\"1.0\">\n<architecture>z80</architecture>\n"
                      "  <feature name=\"org.gnu.gdb.z80.cpu\">\n";
    for (std::size_t i = 0; i < gdb_register_count; ++i)
        xml += fmt::format("    <reg name=\"{}\" bitsize=\"16\" type=\"{}\"/>\n",
                           named_registers()[i].name,
                           i == gdb_sp   ? "data_ptr"
                           : i == gdb_pc ? "code_ptr"
                                         : "int");
    return xml + "  </feature>\n</target>\n";
}

Bytes required_hex(std::string_view digits) {
    if (auto bytes = from_hex(digits))
        return std::move(*bytes);
    throw Error("not hex");
}

/// MAME's console calls AF' "af2".
const NamedRegister& console_register(std::string_view text) {
    std::string name(trim_spaces(text));
    if (name.size() == 3 && name.back() == '2')
        name.back() = '\'';
    if (const NamedRegister* found = find_register(name))
        return *found;
    throw Error("not a register");
}

} // namespace

/// The arguments of a packet. Whatever is wrong with them throws Error, which is answered "E01".
class GdbStub::Fields {
public:
    explicit Fields(std::string_view text) : rest_(text) {}

    std::string_view rest() const { return rest_; }

    std::string_view text() {
        const std::size_t end = std::min(rest_.find_first_of(",:;="), rest_.size());
        const std::string_view field = rest_.substr(0, end);
        rest_.remove_prefix(std::min(end + 1, rest_.size()));
        return trim_spaces(field);
    }

    i64 number(i64 max) {
        const std::string_view digits = text();
        const auto value = parse_digits(digits.substr(digits.starts_with("0x") ? 2 : 0), 16);
        if (!value || *value > max)
            throw Error("not a number in range");
        return *value;
    }

    u16 address() { return static_cast<u16>(number(0xFFFF)); }

private:
    std::string_view rest_;
};

GdbStub::GdbStub(Debugger& debugger, std::function<History*()> history)
    : debugger_(debugger), history_(std::move(history)), register_count_(gdb_ir) {}

GdbStub::~GdbStub() {
    while (!breakpoints_.empty())
        remove_breakpoint(breakpoints_.begin()->first);
    debugger_.abandon_goal();
}

std::string GdbStub::receive(ByteView bytes) {
    std::string output;
    const std::vector<GdbMessage> messages = reader_.read(bytes);
    for (const GdbMessage& message : messages) {
        if (finished_)
            break;
        switch (message.kind) {
        case GdbMessage::Kind::garbled: output += acknowledging_ ? "-" : ""; break;
        case GdbMessage::Kind::resend: output += output.empty() ? last_sent_ : ""; break;
        case GdbMessage::Kind::interrupt:
            running_ = false;
            output += &message == &messages.back() && output.empty() ? report({}) : "";
            break;
        case GdbMessage::Kind::packet:
            output += acknowledging_ ? "+" : "";
            try {
                output += send(answer(message.payload));
            } catch (const Error&) {
                output += send(std::string(gdb_error));
            }
        }
    }
    return output;
}

std::string GdbStub::report(const Stop& stop) {
    running_ = false;
    debugger_.abandon_goal();
    return std::exchange(owes_stop_reply_, false) ? send(stop_reply(stop)) : "";
}

std::string GdbStub::send(const Reply& reply) {
    return reply ? last_sent_ = frame_gdb_packet(*reply) : "";
}

GdbStub::Reply GdbStub::answer(std::string_view packet) {
    if (packet.empty())
        return "";
    Fields fields(packet.substr(1));
    switch (packet.front()) {
    case '?': running_ = owes_stop_reply_ = false; return stop_reply({});
    case '!':
    case 'H':
    case 'T': return "OK";
    case 'g': {
        std::string digits;
        for (std::size_t number = 0; number < register_count_; ++number)
            digits += register_digits(number);
        return digits;
    }
    case 'G': return write_registers(fields.rest());
    case 'p': return register_digits(fields.number(gdb_register_count - 1));
    case 'P': return write_register(fields);
    case 'm': return read_memory(fields);
    case 'M': return write_memory(fields, false);
    case 'X': return write_memory(fields, true);
    case 'c': return run(fields, {});
    case 's': return run(fields, goal_of_steps(1));
    case 'i': return run_past(fields.rest());
    case 'b': return run_backwards(packet);
    case 'Z': return change_breakpoint(fields, true);
    case 'z': return change_breakpoint(fields, false);
    case 'D': finished_ = true; return "OK";
    case 'k': finished_ = true; return std::nullopt;
    default: return query(packet);
    }
}

GdbStub::Reply GdbStub::query(std::string_view packet) {
    constexpr std::string_view description = "qXfer:features:read:target.xml:";
    constexpr std::string_view console = "qRcmd,";
    if (packet.starts_with("qSupported")) {
        // z88dk-gdb, which names no features, sends 0 for a register that it does not know.
        client_zeroes_ir_ = packet == "qSupported";
        return "PacketSize=4000;qXfer:features:read+;QStartNoAckMode+;ReverseStep+;"
               "ReverseContinue+";
    }
    if (packet.starts_with(description)) {
        Fields fields(packet.substr(description.size()));
        const std::string xml = gdb_target_description();
        const auto offset = std::min<std::size_t>(fields.number(0xFFFFFFFF), xml.size());
        const std::string piece = xml.substr(offset, fields.number(0xFFFFFFFF));
        register_count_ = gdb_register_count;
        return (offset + piece.size() < xml.size() ? "m" : "l") + piece;
    }
    if (packet.starts_with(console)) {
        const std::string output = monitor(as_text(required_hex(packet.substr(console.size()))));
        return output.empty() ? "OK" : to_hex(as_bytes(output));
    }
    if (packet == "QStartNoAckMode") {
        acknowledging_ = false;
        return "OK";
    }
    if (packet == "qC")
        return "QC1";
    if (packet == "qAttached")
        return "1";
    return packet == "qfThreadInfo" ? "m1" : packet == "qsThreadInfo" ? "l" : "";
}

GdbStub::Reply GdbStub::run(Fields fields, Goal goal) {
    if (!fields.rest().empty())
        named_registers()[gdb_pc].set(registers(), fields.address());
    debugger_.resume(std::move(goal));
    running_ = owes_stop_reply_ = true;
    return std::nullopt;
}

/// z88dk-gdb's `nexti` gives the length of the instruction, in decimal.
GdbStub::Reply GdbStub::run_past(std::string_view distance) {
    const std::optional<i64> length = parse_digits(distance, 10);
    if (!length || *length > 0xFFFF)
        return std::string(gdb_error);
    const Machine& machine = debugger_.machine();
    const Instruction next = next_instruction(machine, {});
    const auto target = static_cast<u16>(registers().pc + *length);
    // It sends this for RETI too, and for a call whose arguments follow it. Neither comes there.
    return run(Fields({}), target == next.next() && next.flow != Instruction::Flow::plain
                               ? goal_of_step_over(machine)
                               : goal_of_place(machine, {target, target}));
}

GdbStub::Reply GdbStub::run_backwards(std::string_view packet) {
    History* history = history_ ? history_() : nullptr;
    if (history == nullptr || (packet != "bs" && packet != "bc"))
        return "";
    running_ = owes_stop_reply_ = false;
    return stop_reply(packet == "bs" ? debugger_.step_back(*history, 1)
                                     : debugger_.run_back(*history));
}

std::string GdbStub::stop_reply(const Stop& stop) const {
    std::string cause = stop.reason == Stop::Reason::start_of_history ? "replaylog:begin;" : "";
    const auto own = breakpoints_.find(stop.hit.breakpoint);
    if (own != breakpoints_.end() && stop.hit.cause != Trigger::execute)
        cause = fmt::format("{}watch:{:x};",
                            own->second.starts_with('2')   ? ""
                            : own->second.starts_with('3') ? "r"
                                                           : "a",
                            stop.hit.address);
    return fmt::format("T05{}{:02x}:{};{:02x}:{};", cause, gdb_sp, register_digits(gdb_sp), gdb_pc,
                       register_digits(gdb_pc));
}

std::string GdbStub::register_digits(std::size_t number) const {
    const u16 value = named_registers()[number].get(registers());
    return to_hex(std::array{low_byte(value), high_byte(value)});
}

std::string GdbStub::write_registers(std::string_view digits) {
    const Bytes bytes = required_hex(digits);
    if (bytes.size() != 2 * gdb_register_count && bytes.size() != 2 * gdb_ir)
        return std::string(gdb_error);
    for (std::size_t number = 0; number < bytes.size() / 2; ++number)
        if (number != gdb_ir || !client_zeroes_ir_ || word_at(bytes, 2 * number) != 0)
            named_registers()[number].set(registers(), word_at(bytes, 2 * number));
    return "OK";
}

std::string GdbStub::write_register(Fields fields) {
    const NamedRegister& target = named_registers()[fields.number(gdb_register_count - 1)];
    const Bytes bytes = required_hex(fields.rest());
    if (bytes.size() != 2)
        return std::string(gdb_error);
    target.set(registers(), word_at(bytes, 0));
    return "OK";
}

std::string GdbStub::read_memory(Fields fields) const {
    u16 address = fields.address();
    Bytes bytes(static_cast<std::size_t>(fields.number(0x10000)));
    for (u8& byte : bytes)
        byte = debugger_.machine().memory().peek(address++);
    return to_hex(bytes);
}

std::string GdbStub::write_memory(Fields fields, bool binary) {
    u16 address = fields.address();
    const i64 length = fields.number(0x10000);
    const Bytes bytes = binary ? to_bytes(as_bytes(fields.rest())) : required_hex(fields.rest());
    if (std::ssize(bytes) != length)
        return std::string(gdb_error);
    for (const u8 byte : bytes)
        debugger_.machine().memory().poke(address++, byte);
    return "OK";
}

std::string GdbStub::change_breakpoint(Fields fields, bool insert) {
    constexpr std::array triggers = {Trigger::execute, Trigger::execute, Trigger::write,
                                     Trigger::read, Trigger::access};
    const auto type = static_cast<std::size_t>(fields.number(0xFF));
    if (type >= triggers.size())
        return "";
    const u16 address = fields.address();
    const i64 size = fields.number(0x10000);
    const i64 length = triggers[type] == Trigger::execute ? 1 : std::max<i64>(size, 1);
    const std::string key = fmt::format("{},{},{}", type, address, length);
    if (insert) {
        breakpoints_[add_breakpoint(triggers[type], address, length)] = key;
        return "OK";
    }
    const auto own = std::ranges::find_if(breakpoints_, [&](auto& is) { return is.second == key; });
    if (own != breakpoints_.end())
        remove_breakpoint(own->first);
    return "OK";
}

int GdbStub::add_breakpoint(Trigger trigger, i64 first, i64 length) {
    const std::string place =
        fmt::format("{}..{}", first, std::min<i64>(first + length - 1, 0xFFFF));
    const int number = debugger_.add_breakpoint(trigger, place).number;
    breakpoints_[number] = {};
    return number;
}

void GdbStub::remove_breakpoint(int number) {
    // The user may have deleted it from the console.
    const auto& all = debugger_.breakpoints();
    if (breakpoints_.erase(number) != 0 &&
        std::ranges::find(all, number, &Breakpoint::number) != all.end())
        debugger_.remove_breakpoint(number);
}

/// The few commands of MAME's console that DeZog sends. Our own are not on offer: anyone on this
/// computer can connect, and some of them write files.
std::string GdbStub::monitor(std::string_view command) {
    const std::string_view verb = command.substr(0, command.find(' '));
    Fields fields(command.substr(verb.size()));
    if (verb == "print") {
        std::vector<u16> values;
        while (!fields.rest().empty())
            values.push_back(console_register(fields.text()).get(registers()));
        return fmt::format("{:X}\n", fmt::join(values, " "));
    }
    if (verb == "bpset") {
        const u16 address = fields.address();
        if (!fields.rest().empty())
            throw Error("conditions in MAME's language are not understood");
        return fmt::format("Breakpoint {:X} set\n", add_breakpoint(Trigger::execute, address, 1));
    }
    if (verb == "bpclear") {
        const auto number = static_cast<int>(fields.number(0x7FFFFFFF));
        remove_breakpoint(number);
        return fmt::format("Breakpoint {:X} cleared\n", number);
    }
    if (command == "g" || command == "step") {
        debugger_.resume(command == "g" ? Goal() : goal_of_steps(1));
        running_ = true;
        return {};
    }
    Fields assignment(command);
    const NamedRegister& target = console_register(assignment.text());
    target.set(registers(), static_cast<u16>(assignment.number(target.max)));
    return {};
}

} // namespace wirewrap
