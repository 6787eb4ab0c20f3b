#include "components/core/traps.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

bool moves_with_paging(const Trap& trap, Direction direction) {
    return trap.memory != nullptr && (trap.kind == Trap::write) == (direction == Direction::write);
}

} // namespace

void TrapMap::set(std::vector<Trap> traps) {
    traps_ = std::move(traps);
    addresses_.fill(0);
    pages_.fill(0);
    for (const Trap& trap : traps_)
        if (trap.memory == nullptr)
            flag(trap.kind, trap.first, std::min<u32>(trap.last, 0xFFFF));
}

void TrapMap::follow_paging(Direction direction, u32 address, u32 length, const Region& region) {
    for (const Trap& trap : traps_) {
        if (!moves_with_paging(trap, direction) || trap.memory != region.memory)
            continue;
        const u32 first = std::max(trap.first, region.offset);
        const u32 last = std::min(trap.last, region.offset + length - 1);
        if (first <= last)
            flag(trap.kind, address + first - region.offset, address + last - region.offset);
    }
}

void TrapMap::follow_unknown_paging(Direction direction, u32 address, u32 length) {
    for (const Trap& trap : traps_)
        if (moves_with_paging(trap, direction))
            flag(trap.kind, address, address + length - 1);
}

void TrapMap::flag(Trap::Kind kind, u32 first, u32 last) {
    for (u32 address = first; address <= last; ++address)
        addresses_[address] |= kind;
    for (u32 page = first >> page_bits; page <= last >> page_bits; ++page)
        pages_[page] |= kind;
}

} // namespace wirewrap
