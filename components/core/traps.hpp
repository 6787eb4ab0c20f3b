#pragma once

#include "components/core/bus_port.hpp"

#include <array>

namespace wirewrap {

/// Bytes that a debugger wants to hear about.
struct Trap {
    enum Kind : u8 { execute = 1, read = 2, write = 4 };

    Kind kind = execute;
    u32 first = 0;
    u32 last = 0;
    /// If set, `first` and `last` are offsets into it, wherever it is paged in.
    const Memory* memory = nullptr;
};

/// A flag for each address and kind of trap, so that the rest of memory runs at full speed. An
/// address stays flagged when a trapped memory is paged out again: the debugger checks each report.
class TrapMap {
public:
    static constexpr unsigned page_bits = 10;

    void set(std::vector<Trap> traps);
    bool empty() const { return traps_.empty(); }

    bool at(u16 address, Trap::Kind kind) const { return (addresses_[address] & kind) != 0; }
    bool in_page(unsigned page, Trap::Kind kind) const { return (pages_[page] & kind) != 0; }

    /// `length` addresses from `address` now reach `region`.
    void follow_paging(Direction direction, u32 address, u32 length, const Region& region);
    /// These addresses may reach any memory.
    void follow_unknown_paging(Direction direction, u32 address, u32 length);

private:
    void flag(Trap::Kind kind, u32 first, u32 last);

    std::array<u8, 0x10000> addresses_{};
    std::array<u8, (0x10000 >> page_bits)> pages_{};
    std::vector<Trap> traps_;
};

} // namespace wirewrap
