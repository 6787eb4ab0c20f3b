#pragma once

#include "components/core/board.hpp"
#include "components/core/memory.hpp"

namespace wirewrap {

/// One 16K page of a memory part. No machine needs to say how it pages: its bus is asked.
struct Bank {
    static constexpr u32 size = 0x4000;

    const Memory* memory = nullptr; ///< null where there are only registers, or nothing
    int page = 0;

    bool operator==(const Bank&) const = default;
};

Bank bank_at(const MemorySpace& memory, u16 address, Direction direction = Direction::read);

/// "ram.3"; just "vram" for a memory of one page, and "-" for none.
std::string bank_name(Bank bank);
/// Reads a bank's name, or a bare page number of the part named "ram". Throws Error.
Bank parse_bank(const Board& board, std::string_view name);
/// Throws Error, listing the memories, if none has this name.
Memory& memory_named(const Board& board, std::string_view name);

/// A run of addresses that reads go through to consecutive bytes of one bank.
struct PagedRange {
    u16 first = 0;
    u16 last = 0;
    Bank read;
    u32 offset = 0; ///< into the memory that is read
    Bank written;   ///< no memory if writes are lost, or go to a device
};

std::vector<PagedRange> current_paging(const MemorySpace& memory);

} // namespace wirewrap
