#include "components/core/memory_space.hpp"

#include "components/core/cpu_pace.hpp"
#include "components/core/memory.hpp"

#include <utility>

namespace wirewrap {

void MemorySpace::map(Direction direction, const Mapping& mapping) {
    Side& side = direction == Direction::read ? reads_ : writes_;
    unsigned first_page = page_count;
    unsigned last_page = 0;
    for (unsigned page = 0; page < page_count; ++page) {
        const auto low = static_cast<u16>(page * page_size);
        if (!mapping.decode.touches(low, low + page_mask))
            continue;
        side.routes[page].add(mapping);
        has_extras_ = has_extras_ || side.routes[page].has_extras();
        first_page = std::min(first_page, page);
        last_page = page;
    }
    follow_remaps(direction, mapping, first_page, last_page);
    if (mapping.when != nullptr)
        mapping.when->on_change([=, this] { select(direction, first_page, last_page); });
    select(direction, first_page, last_page);
}

void MemorySpace::follow_remaps(Direction direction, const Mapping& mapping, unsigned first_page,
                                unsigned last_page) {
    const Decode decode = mapping.decode;
    const u32 length = decode.last - decode.first + 1U;
    const bool seen_once =
        decode.mask == 0xFFFF && mapping.offset == 0 && length <= mapping.port->size();
    mapping.port->on_remap([=, this](u32 first, u32 last) {
        if (seen_once)
            refresh(direction, (decode.first + first) >> page_bits,
                    std::min<u32>(decode.first + last, decode.last) >> page_bits);
        else
            refresh(direction, first_page, last_page);
    });
}

void MemorySpace::set_pace(CpuPace* pace) {
    pace_ = pace;
    refresh();
}

void MemorySpace::set_monitor(BusMonitor* monitor) {
    monitor_ = monitor;
    refresh();
}

void MemorySpace::set_traps(std::vector<Trap> traps, BusMonitor* listener) {
    traps_.set(std::move(traps));
    trap_listener_ = listener;
    refresh();
}

void MemorySpace::refresh() {
    select(Direction::read, 0, page_count - 1);
    select(Direction::write, 0, page_count - 1);
}

/// Looks again at which mappings the pins enable.
void MemorySpace::select(Direction direction, unsigned first_page, unsigned last_page) {
    Side& side = direction == Direction::read ? reads_ : writes_;
    for (unsigned page = first_page; page <= last_page; ++page) {
        const auto low = static_cast<u16>(page * page_size);
        side.sole[page] = side.routes[page].sole(low, low + page_mask);
    }
    refresh(direction, first_page, last_page);
}

void MemorySpace::refresh(Direction direction, unsigned first_page, unsigned last_page) {
    const bool reading = direction == Direction::read;
    const Side& side = reading ? reads_ : writes_;
    for (unsigned page = first_page; page <= last_page;) {
        const Route* route = side.sole[page];
        const u32 local = route != nullptr ? route->local(static_cast<u16>(page * page_size)) : 0;
        const Region region = route != nullptr ? route->port->region(local) : Region{};
        const bool direct = (reading ? region.direct_read : region.direct_write) &&
                            region.length >= page_size && monitor_ == nullptr;
        u8* bytes = direct ? region.memory->bytes().data() + region.offset : nullptr;

        const unsigned run_start = page;
        // One answer serves every page that goes on through the same region.
        for (u32 distance = 0;;) {
            if (reading) {
                plain_readable_[page] = readable_[page] = direct ? bytes + distance : nullptr;
                waits_[page] = region.waits;
            } else {
                plain_writable_[page] = writable_[page] = direct ? bytes + distance : nullptr;
            }
            distance += page_size;
            if (++page > last_page || distance + page_size > region.length)
                break;
            const Route* next = side.sole[page];
            if (next == nullptr || next->port != route->port ||
                next->local(static_cast<u16>(page * page_size)) != local + distance)
                break;
        }
        if (has_extras_ || pace_ != nullptr)
            hold_back_pages(direction, run_start, page - 1);
        if (traps_.empty())
            continue;
        const u32 length = (page - run_start) * page_size;
        if (route == nullptr || (region.memory != nullptr && region.length < page_size))
            traps_.follow_unknown_paging(direction, run_start * page_size, length);
        else
            traps_.follow_paging(direction, run_start * page_size, length, region);
        hide_trapped_pages(direction, run_start, page - 1);
    }
}

void MemorySpace::hide_trapped_pages(Direction direction, unsigned first_page, unsigned last_page) {
    for (unsigned page = first_page; page <= last_page; ++page) {
        if (direction == Direction::read && traps_.in_page(page, Trap::read))
            readable_[page] = nullptr;
        if (direction == Direction::write && traps_.in_page(page, Trap::write))
            writable_[page] = nullptr;
    }
}

/// Takes from the CPU's own tables the pages whose cycles are watched or lengthened.
void MemorySpace::hold_back_pages(Direction direction, unsigned first_page, unsigned last_page) {
    const bool reading = direction == Direction::read;
    Side& side = reading ? reads_ : writes_;
    for (unsigned page = first_page; page <= last_page; ++page) {
        const Route* route = side.sole[page];
        const bool tapped = side.routes[page].has_enabled_tap();
        const bool waits = route != nullptr && route->waits + route->fetch_waits != 0;
        side.held[page] = nullptr;
        if (!tapped && !waits && pace_ == nullptr)
            continue;
        if (!tapped)
            side.held[page] = reading ? const_cast<u8*>(readable_[page]) : writable_[page];
        if (reading)
            plain_readable_[page] = readable_[page] = nullptr;
        else
            plain_writable_[page] = writable_[page] = nullptr;
        if (reading && pace_ != nullptr)
            paced_waits_[page] = std::exchange(waits_[page], nullptr);
    }
}

/// Turns `start` from the CPU's count into a true time. Returns what the count gains by that, and
/// by the page's wait table.
Time MemorySpace::pace_cycle(unsigned page, Time& start) {
    if (pace_ == nullptr)
        return {};
    const Time counted = std::exchange(start, pace_->settle(start));
    const WaitTable* waits = paced_waits_[page];
    return pace_->mark(waits != nullptr ? start + waits->at(start) : start) - counted;
}

MemorySpace::RoutedRead MemorySpace::read_held(u16 address, Time start, bool opcode) {
    const unsigned page = address >> page_bits;
    const Time delay = pace_cycle(page, start);
    if (const u8* bytes = reads_.held[page]) {
        const Route& route = *reads_.sole[page];
        return {bytes[address & page_mask],
                delay + Time{route.waits + (opcode ? route.fetch_waits : 0)}};
    }
    scheduler_.advance_to(start);
    const Time waits = reads_.routes[page].fixed_waits(address, opcode);
    const u8 value = reads_.routes[page].tapped_read(address, unclaimed_, opcode);
    if (monitor_ != nullptr)
        monitor_->on_access(Direction::read, address, value);
    return {value, delay + waits};
}

Time MemorySpace::write_held(u16 address, u8 value, Time start) {
    const unsigned page = address >> page_bits;
    const Time delay = pace_cycle(page, start);
    if (u8* bytes = writes_.held[page]) {
        bytes[address & page_mask] = value;
        return delay + Time{writes_.sole[page]->waits};
    }
    scheduler_.advance_to(start);
    if (monitor_ != nullptr)
        monitor_->on_access(Direction::write, address, value);
    const Time waits = writes_.routes[page].fixed_waits(address, false);
    writes_.routes[page].tapped_write(address, value);
    return delay + waits;
}

MemorySpace::RoutedRead MemorySpace::fetch_routed(u16 address, Time start, bool opcode) {
    const Routes& routes = reads_.routes[address >> page_bits];
    if (pace_ != nullptr || routes.has_extras()) [[unlikely]]
        return read_held(address, start, opcode);
    scheduler_.advance_to(start);
    const u8 value = routes.read(address, unclaimed_);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::read, address, value);
    return {value};
}

MemorySpace::RoutedRead MemorySpace::read_routed(u16 address, Time start) {
    const u8* bytes = plain_readable_[address >> page_bits];
    const RoutedRead read = bytes != nullptr ? RoutedRead{bytes[address & page_mask]}
                                             : fetch_routed(address, start, false);
    if (traps_.at(address, Trap::read)) [[unlikely]]
        trap_listener_->on_access(Direction::read, address, read.value);
    return read;
}

Time MemorySpace::write_routed(u16 address, u8 value, Time start) {
    const unsigned page = address >> page_bits;
    if (traps_.at(address, Trap::write)) [[unlikely]]
        trap_listener_->on_access(Direction::write, address, value);
    if (u8* bytes = plain_writable_[page]) {
        bytes[address & page_mask] = value;
        return {};
    }
    if (pace_ != nullptr || writes_.routes[page].has_extras()) [[unlikely]]
        return write_held(address, value, start);
    scheduler_.advance_to(start);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::write, address, value);
    if (const Route* route = writes_.sole[page])
        route->port->write(route->local(address), value);
    else
        writes_.routes[page].write(address, value);
    return {};
}

u8 MemorySpace::peek(u16 address) const {
    return reads_.routes[address >> page_bits].peek(address, unclaimed_);
}

void MemorySpace::poke(u16 address, u8 value) {
    scheduler_.disturb();
    writes_.routes[address >> page_bits].visit(address, [&](const Route& route) {
        const u32 local = route.local(address);
        const Region region = route.port->region(local);
        if (region.memory != nullptr && region.memory->watched())
            region.memory->poke(region.offset, value);
        else
            route.port->write(local, value);
    });
}

Region MemorySpace::locate(u16 address, Direction direction) const {
    Region found;
    const Side& side = direction == Direction::read ? reads_ : writes_;
    side.routes[address >> page_bits].visit(address, [&](const Route& route) {
        if (found.memory == nullptr)
            found = route.port->region(route.local(address));
    });
    return found;
}

} // namespace wirewrap
