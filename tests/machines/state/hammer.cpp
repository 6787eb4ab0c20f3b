#include "machines/state/hammer.hpp"

#include "components/core/memory.hpp"
#include "machines/config/machine_config.hpp"

namespace wirewrap::test {

namespace {

constexpr u16 hammer_room = 0x400;

/// Somewhere that is RAM with today's paging.
std::optional<u16> room_for_hammer(const Machine& machine) {
    for (int address = 0x10000 - hammer_room; address >= 0; address -= hammer_room) {
        const Region read = machine.memory().locate(address);
        const Region written = machine.memory().locate(address, Direction::write);
        if (read.memory != nullptr && read.memory->writable() && read.memory == written.memory &&
            read.offset == written.offset && read.length >= hammer_room)
            return address;
    }
    return std::nullopt;
}

} // namespace

/// An address in one of the machine's mappings, so that small ones get their share. Ports take
/// turns.
u16 Hammer::decoded_address(const Machine& machine, bool port) {
    const MachineConfig& config = *machine.info().config;
    const auto& mappings = (port ? config.ports : config.memory).mappings;
    if (mappings.empty())
        return below(0x10000);
    const Decode& decode = mappings[(port ? ++turn_ : random_()) % mappings.size()].mapping.decode;
    const u32 inside = decode.first + below(decode.last - decode.first + 1);
    return (inside & decode.mask) | (below(0x10000) & ~decode.mask);
}

/// Some chips do nothing until several registers are set, each chosen at a neighbouring port.
Bytes Hammer::register_sweep(u16 port, u16 select) {
    Bytes code;
    const auto out = [&](u16 to, u8 value) { // ld bc,to; ld a,value; out (c),a
        code.insert(code.end(), {0x01, low_byte(to), high_byte(to), 0x3E, value, 0xED, 0x79});
    };
    for (u8 number = 0; number < 32; ++number) {
        out(port | select, number);
        // The low bits tend to be "enable" and "reset".
        out(port & ~select, (below(256) | 1) & ~2U);
    }
    return code;
}

Bytes Hammer::code_for(const Machine& machine, u16 port) {
    Bytes code = below(2) == 0 ? Bytes() : register_sweep(port, below(4) != 0 ? 0x100 : 1);
    for (int i = 0; i < 24; ++i) {
        const u16 near = port ^ (below(2) != 0 ? 0 : below(8) | below(4) << 8);
        // Commands and register numbers tend to be small, or to live in the high bits.
        const u8 value = below(256) & std::array<u8, 4>{0xFF, 0xFF, 0x1F, 0xF0}[below(4)];
        const u16 address = decoded_address(machine, false);
        code.insert(code.end(),
                    {0x01, low_byte(near), high_byte(near), 0x3E, value}); // ld bc; ld a
        switch (below(10)) {
        case 0: code.insert(code.end(), {0x32, low_byte(address), high_byte(address)}); break;
        case 1: code.insert(code.end(), {0x3A, low_byte(address), high_byte(address)}); break;
        case 2: code.insert(code.end(), {0x47, 0x10, 0xFE}); break; // ld b,a; djnz $
        case 3:
            code.insert(code.end(), {0xED, below(2) != 0 ? u8{0xB2} : u8{0xB3}});
            break; // inir, otir
        case 4:
        case 5:
            code.insert(code.end(), {0xED, 0x78, 0x77, 0x2C});
            break;                                      // in a,(c); ld (hl),a; inc l
        default: code.insert(code.end(), {0xED, 0x79}); // out (c),a
        }
    }
    for (int i = 0; i < 64; ++i)
        code.push_back(below(256));
    return code;
}

void Hammer::touch_controls(Machine& machine) {
    for (const KeyMatrix* matrix : machine.key_matrices()) {
        const std::vector<std::string> keys = matrix->key_names();
        machine.send(KeyInput{keys[below(keys.size())], below(4) == 0});
    }
    const auto around = [&](int range) { return static_cast<int>(below(2 * range)) - range; };
    machine.send(
        PointerInput{around(50), around(50), around(600), around(300), low_byte(below(8))});
}

void Hammer::strike(Machine& machine, const std::function<void()>& after_frame) {
    strike_port(machine, decoded_address(machine, true), after_frame);
}

void Hammer::strike_port(Machine& machine, u16 port, const std::function<void()>& after_frame) {
    const Bytes code = code_for(machine, port);
    if (const std::optional<u16> room = room_for_hammer(machine)) {
        for (std::size_t i = 0; i < code.size(); ++i)
            machine.memory().poke(*room + i, code[i]);
        Z80Registers& registers = machine.cpu().registers();
        registers.pc = *room;
        registers.halted = registers.iff1 = false;
    } else {
        machine.reset();
    }
    if (below(128) == 0)
        machine.reset();
    if (below(128) == 0)
        machine.nmi();
    if (below(8) == 0)
        touch_controls(machine);
    // Now and then long enough for a motor, a seek or a time-out.
    const Time end = machine.now() + Time{100 + below(below(32) == 0 ? 400'000 : 10'000)};
    while (machine.now() < end)
        if (machine.run_until(end) && after_frame)
            after_frame();
}

} // namespace wirewrap::test
