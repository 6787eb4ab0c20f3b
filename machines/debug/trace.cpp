#include "machines/debug/trace.hpp"

#include "machines/debug/banks.hpp"
#include "machines/debug/disassembler.hpp"

#include <cstring>

namespace wirewrap {

Trace::Trace(std::filesystem::path path)
    : path_(std::move(path)), file_(std::fopen(path_.c_str(), "we"), std::fclose) {
    if (!file_)
        throw Error("{}: cannot write the trace: {}", path_.string(), std::strerror(errno));
}

void Trace::write(const Machine& machine, const SymbolTable& symbols) {
    const Z80::Step step = machine.cpu().next_step();
    if (step == Z80::Step::halted)
        return;
    const Z80Registers& cpu = machine.cpu().registers();
    const std::string action =
        step == Z80::Step::instruction
            ? format_instruction(next_instruction(machine, symbols))
            : fmt::format("{:04X}  ({})", cpu.pc, step == Z80::Step::nmi ? "nmi" : "interrupt");
    const std::string_view label = symbols.name_at(cpu.pc);
    const std::string line = fmt::format(
        "{:>11} {:<7} {:<43} AF={:04X} BC={:04X} DE={:04X} HL={:04X} IX={:04X} IY={:04X} "
        "SP={:04X}{}{}\n",
        machine.now().count, bank_name(bank_at(machine.memory(), cpu.pc)), action, cpu.af(), cpu.bc,
        cpu.de, cpu.hl, cpu.ix, cpu.iy, cpu.sp, label.empty() ? "" : " ; ", label);
    std::fputs(line.c_str(), file_.get());
}

void Trace::flush() {
    if (std::fflush(file_.get()) != 0 || std::ferror(file_.get()) != 0)
        throw Error("{}: the trace is cut short: {}", path_.string(), std::strerror(errno));
}

} // namespace wirewrap
