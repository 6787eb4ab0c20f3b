#include "machines/debug/reports.hpp"

#include "machines/debug/call_stack.hpp"
#include "machines/debug/disassembler.hpp"
#include "machines/debug/place_memory.hpp"
#include "machines/debug/registers.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

std::string hit_cause(const Hit& hit) {
    switch (hit.cause) {
    case Trigger::read:
        return fmt::format(" (read 0x{:02X} from 0x{:04X})", hit.value, hit.address);
    case Trigger::write:
        return fmt::format(" (wrote 0x{:02X} to 0x{:04X})", hit.value, hit.address);
    case Trigger::in:
        return fmt::format(" (read 0x{:02X} from port 0x{:04X})", hit.value, hit.address);
    case Trigger::out:
        return fmt::format(" (wrote 0x{:02X} to port 0x{:04X})", hit.value, hit.address);
    case Trigger::line: return fmt::format(" (line {})", hit.address);
    case Trigger::interrupt:
    case Trigger::nmi:
        return fmt::format(" ({} from 0x{:04X})", trigger_name(hit.cause), hit.address);
    default: return {};
    }
}

std::string field_value(const StateField& field) {
    constexpr std::size_t longest_shown = 32;
    const std::size_t count = field.data.size() / field.element_size;
    std::vector<std::string> elements;
    i64 value = 0;
    for (std::size_t i = 0; i < std::min(count, longest_shown); ++i) {
        std::copy_n(&field.data[i * field.element_size], field.element_size,
                    reinterpret_cast<u8*>(&value));
        elements.push_back(fmt::format("{:0{}X}", static_cast<u64>(value), 2 * field.element_size));
    }
    if (count > longest_shown)
        return fmt::format("({} bytes)", field.data.size());
    if (count != 1)
        return fmt::format("{}", fmt::join(elements, " "));
    // Only times and counts are this wide.
    if (field.element_size == sizeof(i64))
        return value == never.count ? "never" : std::to_string(value);
    return fmt::format("0x{} ({})", elements.front(), value);
}

} // namespace

std::string describe_address(const Debugger& debugger, u16 address) {
    const Bank bank = bank_at(debugger.machine().memory(), address);
    std::string label = debugger.symbols().describe(address);
    if (const SourceLine* line = debugger.symbols().lines().line_at(address))
        label += (label.empty() ? "" : ", ") + line->describe();
    return fmt::format("0x{:04X}{}{}", address, bank.memory != nullptr ? "@" + bank_name(bank) : "",
                       label.empty() ? "" : " (" + label + ")");
}

std::string stop_report(const Debugger& debugger, const Stop& stop) {
    const Machine& machine = debugger.machine();
    const Z80Registers& cpu = machine.cpu().registers();
    const std::string why =
        stop.reason == Stop::Reason::goal ? "Stopped"
        : stop.reason == Stop::Reason::start_of_history
            ? "Start of history"
            : fmt::format("Breakpoint {}{}", stop.hit.breakpoint, hit_cause(stop.hit));
    return fmt::format("{} at {}: {}{}\n", why, describe_address(debugger, cpu.pc),
                       next_instruction(machine, debugger.symbols()).text,
                       cpu.halted ? " (halted)" : "");
}

std::string registers_report(const Machine& machine) {
    const Z80Registers& cpu = machine.cpu().registers();
    return fmt::format(
        "AF={:04X} BC={:04X} DE={:04X} HL={:04X} IX={:04X} IY={:04X} SP={:04X} PC={:04X}\n"
        "AF'={:04X} BC'={:04X} DE'={:04X} HL'={:04X} I={:02X} R={:02X} IM={} IFF1={:d} IFF2={:d} "
        "{}{}\n",
        cpu.af(), cpu.bc, cpu.de, cpu.hl, cpu.ix, cpu.iy, cpu.sp, cpu.pc, cpu.af_alt, cpu.bc_alt,
        cpu.de_alt, cpu.hl_alt, cpu.i, cpu.r, cpu.interrupt_mode, cpu.iff1, cpu.iff2,
        format_flags(cpu.f), cpu.halted ? " halted" : "");
}

std::string disassembly_report(const Debugger& debugger, u16 address, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        if (const std::string_view label = debugger.symbols().name_at(address); !label.empty())
            text += fmt::format("{}:\n", label);
        const Instruction instruction =
            disassemble(debugger.machine().memory(), address, debugger.symbols());
        text += format_instruction(instruction) + '\n';
        address = instruction.next();
    }
    return text;
}

std::string stack_report(const Debugger& debugger, int count) {
    const MemorySpace& memory = debugger.machine().memory();
    std::string text;
    u16 address = debugger.machine().cpu().registers().sp;
    for (int i = 0; i < count; ++i, address += 2) {
        const u16 value = make_word(memory.peek(address + 1), memory.peek(address));
        // A small value is more likely a count than an address.
        const std::string label = high_byte(value) != 0 ? debugger.symbols().describe(value) : "";
        text +=
            fmt::format("{:04X}  {:04X}{}{}\n", address, value, label.empty() ? "" : "  ", label);
    }
    return text;
}

std::string call_stack_report(const Debugger& debugger) {
    const Machine& machine = debugger.machine();
    std::string text =
        fmt::format("0: {}\n", describe_address(debugger, machine.cpu().registers().pc));
    int depth = 0;
    for (const CallFrame& frame : find_call_frames(machine))
        text += fmt::format("{}: {}: {}\n", ++depth, describe_address(debugger, frame.call),
                            disassemble(machine.memory(), frame.call, debugger.symbols()).text);
    return text;
}

std::string describe_value(i64 value) {
    return fmt::format("{} ({}0x{:X})", value, value < 0 ? "-" : "",
                       value < 0 ? 0 - static_cast<u64>(value) : static_cast<u64>(value));
}

std::string watched_value(const Debugger& debugger, std::string_view expression) {
    try {
        return describe_value(debugger.evaluate(expression));
    } catch (const Error& error) {
        return error.what(); // a rebuild may have taken its symbol away
    }
}

std::string watch_list_report(const Debugger& debugger) {
    std::string text;
    int number = 0;
    for (const std::string& expression : debugger.watch_list())
        text +=
            fmt::format("{}: {} = {}\n", ++number, expression, watched_value(debugger, expression));
    return text;
}

std::string hex_dump(ByteView bytes, u32 first_address, std::size_t row_length) {
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += row_length) {
        std::string digits;
        std::string characters;
        for (const u8 byte : bytes.subspan(start, std::min(row_length, bytes.size() - start))) {
            digits += fmt::format("{:02X} ", byte);
            characters += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
        }
        text += fmt::format("{:04X}  {:<{}} {}\n", first_address + start, digits, 3 * row_length,
                            characters);
    }
    return text;
}

std::string memory_report(const Machine& machine, const Place& place) {
    return hex_dump(read_place(machine, place), place.first);
}

std::string paging_report(const Machine& machine) {
    std::string text;
    for (const PagedRange& range : current_paging(machine.memory())) {
        text += fmt::format("{:04X}-{:04X}  {}", range.first, range.last, bank_name(range.read));
        if (range.read.memory != nullptr)
            text += fmt::format("  {}:0x{:04X}", range.read.memory->name(), range.offset);
        if (range.written != range.read)
            text += range.written.memory == nullptr ? "  read only"
                                                    : "  writes go to " + bank_name(range.written);
        text += '\n';
    }
    return text;
}

std::string beam_report(const Machine& machine) {
    const Beam beam = machine.video()->beam();
    return fmt::format("frame {}, line {}, cycle {}, pixel ({}, {})\n", machine.frames(), beam.line,
                       beam.cycle, beam.x, beam.y);
}

std::string part_report(Machine& machine, Part& part) {
    std::string text = fmt::format("{} ({})\n", part.name(), part.type().name);
    const auto pin_line = [&](const auto& pin) {
        const u32 lines = pin.width >= 32 ? ~0U : (1U << pin.width) - 1;
        text +=
            fmt::format("  pin {} = {:0{}b}\n", pin.name, pin.of(part).value() & lines, pin.width);
    };
    std::ranges::for_each(part.type().inputs, pin_line);
    std::ranges::for_each(part.type().outputs, pin_line);

    PartState state;
    Archive archive = Archive::saving(state, machine.now());
    part.serialize(archive);
    for (const StateField& field : state.fields)
        text += fmt::format("  {} = {}\n", field.name, field_value(field));
    return text;
}

std::string breakpoints_report(const Debugger& debugger) {
    std::string text;
    for (const Breakpoint& breakpoint : debugger.breakpoints())
        text += fmt::format("{}: {}; hits: {}{}{}\n", breakpoint.number, breakpoint.describe(),
                            breakpoint.hits, breakpoint.enabled ? "" : "; disabled",
                            breakpoint.fault.empty() ? "" : "; asleep: " + breakpoint.fault);
    return text;
}

std::string stopwatch_report(const Debugger& debugger) {
    const Time elapsed = debugger.stopwatch();
    return fmt::format("{} T-states, {:.3f} ms\n", elapsed.count,
                       1000 * debugger.machine().board().scheduler().seconds(elapsed));
}

std::string profile_report(const Debugger& debugger, std::size_t rows) {
    const std::vector<ProfileRow> all = debugger.profile()->rows(debugger.symbols());
    double total = 0;
    for (const ProfileRow& row : all)
        total += static_cast<double>(row.t_states);
    std::string text = fmt::format("{:>6} {:>12} {:>10}  {:<8} {}\n", "share", "T-states", "steps",
                                   "bank", "code");
    for (const ProfileRow& row : std::span(all).first(std::min(rows, all.size())))
        text += fmt::format("{:>5.1f}% {:>12} {:>10}  {:<8} {}\n",
                            100 * static_cast<double>(row.t_states) / total, row.t_states,
                            row.steps, row.bank, row.name);
    return text;
}

} // namespace wirewrap
