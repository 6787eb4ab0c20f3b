// Times our Z80 and libz80ex in turn on one CP/M program in flat memory: z80_speed FILE.com

#include "components/host/files.hpp"
#include "support/z80_bench.hpp"

#include <ctime>
#include <z80ex/z80ex.h>

namespace {

using namespace wirewrap;

constexpr i64 t_states_a_turn = 200'000'000;
constexpr int turns = 10;

double cpu_seconds_of(const auto& work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

Z80EX_CONTEXT* make_z80ex(Bytes& memory) {
    using Cpu = Z80EX_CONTEXT;
    return z80ex_create(
        [](Cpu*, u16 at, int, void* bytes) { return static_cast<u8*>(bytes)[at]; }, memory.data(),
        [](Cpu*, u16 at, u8 value, void* bytes) { static_cast<u8*>(bytes)[at] = value; },
        memory.data(), [](Cpu*, u16, void*) -> u8 { return 0xFF; }, nullptr,
        [](Cpu*, u16, u8, void*) {}, nullptr, [](Cpu*, void*) -> u8 { return 0xFF; }, nullptr);
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        fmt::print(stderr, "usage: z80_speed FILE.com\n");
        return 2;
    }
    test::Z80Bench ours;
    ours.place(5, {0xC9, 0x00, 0xF0}); // console calls return at once; the stack goes at F000
    ours.place(0x100, read_file(argv[1], 0xE000));
    ours.r.pc = 0x100;

    Bytes memory(ours.ram.bytes().begin(), ours.ram.bytes().end());
    Z80EX_CONTEXT* theirs = make_z80ex(memory);
    z80ex_set_reg(theirs, regPC, 0x100);

    double our_seconds = 0;
    double their_seconds = 0;
    for (int turn = 0; turn < turns; ++turn) {
        our_seconds += cpu_seconds_of([&] {
            for (const Time end = ours.now() + Time{t_states_a_turn}; ours.now() < end;)
                ours.cpu.run(end);
        });
        their_seconds += cpu_seconds_of([&] {
            for (i64 t_states = 0; t_states < t_states_a_turn;)
                t_states += z80ex_step(theirs);
        });
    }
    z80ex_destroy(theirs);

    const double millions = static_cast<double>(t_states_a_turn) * turns / 1e6;
    fmt::print("wirewrap {:.0f} MHz, libz80ex {:.0f} MHz, ratio {:.2f}\n", millions / our_seconds,
               millions / their_seconds, their_seconds / our_seconds);
}
