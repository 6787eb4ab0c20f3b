#pragma once

#include "components/cpu/z80.hpp"
#include "components/glue/ram.hpp"
#include "support/bench.hpp"

namespace wirewrap::test {

/// A Z80 with 64K of plain RAM.
class Z80Bench : public Bench {
public:
    Z80Bench() { map(memory(), {.port = &ram}); }

    void place(u16 address, const Bytes& code) {
        std::ranges::copy(code, ram.bytes().begin() + address);
    }

    Z80& cpu = fit<Z80>("cpu", {{"clock", scheduler().rate()}});
    Ram& ram = fit<Ram>("ram", {{"size", 0x10000}});
    Z80Registers& r = cpu.registers();
};

} // namespace wirewrap::test
