#pragma once

#include "components/core/memory_space.hpp"
#include "components/core/port_space.hpp"
#include "components/cpu/z80.hpp"

namespace wirewrap {

/// The Z80's machine cycles. Instructions are written as sequences of them, so their timing
/// follows from the code. It lives for one run, with PC, R and the time in the host's registers.
class Z80Bus {
public:
    explicit Z80Bus(Z80& cpu)
        : pc(cpu.registers_.pc), refresh(cpu.registers_.r), time(cpu.now()), cpu_(cpu),
          memory_(cpu.memory_), scheduler_(cpu.scheduler()) {}

    /// Hands the registers back, and brings the rest of the machine up to the CPU.
    void finish() {
        cpu_.registers_.pc = pc;
        cpu_.registers_.r = r();
        scheduler_.advance_to(true_time());
    }

    /// `time`, brought on to the timeline if the CPU is running from its second clock.
    Time true_time() {
        if (cpu_.running_fast_) [[unlikely]]
            time = cpu_.fast_pace_.settle(time);
        return time;
    }

    void signal_reti() {
        if (!cpu_.reti_.wired()) [[likely]]
            return;
        scheduler_.advance_to(true_time());
        cpu_.reti_.set(0);
        cpu_.reti_.set(1);
    }

    bool has_time() const { return time < scheduler_.deadline(); }
    bool at_trap() const { return memory_.traps_execution(pc); }
    void look_up_after_this() { scheduler_.close_slice(); }

    /// Bit 7 of R does not count.
    u8 r() const { return (cpu_.registers_.r & 0x80) | (refresh & 0x7F); }

    void idle(int t_states) { time += Time{t_states}; }

    /// An M1 cycle that leaves PC alone, as when halted.
    u8 fetch_in_place() {
        const u8 opcode = memory_.fetch(pc, time, true);
        ++refresh;
        idle(4);
        return opcode;
    }

    u8 fetch_opcode() {
        const u8 opcode = fetch_in_place();
        ++pc;
        return opcode;
    }

    /// An M1 cycle with two automatic wait states and no memory access. Gives the byte on the bus.
    u8 acknowledge_interrupt() {
        constexpr Time length{6};
        ++refresh;
        if (!cpu_.ports_.answers_acknowledge()) {
            time += length;
            return cpu_.idle_bus_;
        }
        const u8 value = cpu_.ports_.acknowledge(time, length, cpu_.idle_bus_);
        time = scheduler_.now();
        return value;
    }

    u8 read(u16 address) {
        const u8 value = memory_.read(address, time);
        idle(3);
        return value;
    }

    void write(u16 address, u8 value) {
        memory_.write(address, value, time);
        idle(3);
    }

    u8 in(u16 port) {
        const u8 value = cpu_.ports_.read(port, time, io_cycle);
        time = scheduler_.now();
        return value;
    }

    void out(u16 port, u8 value) {
        cpu_.ports_.write(port, value, time, io_cycle);
        time = scheduler_.now();
    }

    u16 read_word(u16 address) {
        const u8 low = read(address);
        return make_word(read(address + 1), low);
    }

    void write_word(u16 address, u16 value) {
        write(address, low_byte(value));
        write(address + 1, high_byte(value));
    }

    u8 operand() {
        const u8 value = memory_.fetch(pc++, time);
        idle(3);
        return value;
    }

    int displacement() { return static_cast<std::int8_t>(operand()); }

    u16 word_operand() {
        const u8 low = operand();
        return make_word(operand(), low);
    }

    /// Includes the T-state in which SP first counts down.
    void push(u16 value) {
        u16& sp = cpu_.registers_.sp;
        idle(1);
        sp -= 2;
        write(sp + 1, high_byte(value));
        write(sp, low_byte(value));
    }

    u16 pop() {
        u16& sp = cpu_.registers_.sp;
        const u16 top = sp;
        sp += 2;
        return read_word(top);
    }

    u16 pc;
    unsigned refresh;
    Time time;

private:
    static constexpr Time io_cycle{4};

    Z80& cpu_;
    MemorySpace& memory_;
    Scheduler& scheduler_;
};

} // namespace wirewrap
