// Runs the config given as its argument, which uses a chip of this project's, then a shipped
// machine.
#include "components/core/text_screen.hpp"
#include "countdown.hpp"
#include "machines/machine_factory.hpp"

#include <iostream>

namespace {

void run_frames(Machine& machine, int count) {
    for (int frame = 0; frame < count; ++frame)
        machine.run_frame();
}

void run_own_machine(MachineFactory& factory, const std::string& config) {
    constexpr u8 program[] = {
        0xED, 0x56, // im 1
        0x3E, 90,   // ld a,90: 9 ms
        0xD3, 0x10, // out (10h),a
        0xFB,       // ei
        0x76,       // halt
    };
    constexpr u16 interrupt_handler = 0x38;
    constexpr u8 restart_0 = 0xC7;

    const auto machine = factory.build(MachineRequest{.machine = config});
    for (u16 address = 0; const u8 byte : program)
        machine->memory().poke(address++, byte);
    machine->memory().poke(interrupt_handler, restart_0);
    run_frames(*machine, 5);
    std::cout << int{machine->board().ports().peek(0x10)} << " countdowns in 100 ms\n";
}

void run_shipped_machine(MachineFactory& factory) {
    const auto machine = factory.build(MachineRequest{.machine = "bare"});
    run_frames(*machine, 5);
    std::cout << machine->board().all<TextScreen>().front()->rows().front() << '\n';
}

} // namespace

int main(int argc, char** argv) {
    try {
        MachineFactory factory;
        factory.parts().add<Countdown>();
        run_own_machine(factory, argc > 1 ? argv[1] : "timed.toml");
        run_shipped_machine(factory);
    } catch (const Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
