#include "components/core/memory_space.hpp"

#include "components/core/memory.hpp"

namespace wirewrap {

void MemorySpace::map(Direction direction, const Mapping& mapping) {
    Side& side = direction == Direction::read ? reads_ : writes_;
    for (unsigned page = 0; page < page_count; ++page) {
        const auto low = static_cast<u16>(page * page_size);
        const auto high = static_cast<u16>(low + page_mask);
        if (!mapping.decode.touches(low, high))
            continue;
        Routes& routes = side.routes[page];
        const bool alone = routes.all().empty() || mapping.covers;
        routes.add(mapping);
        const bool sole = alone && mapping.bits == 0xFF && mapping.decode.spans(low, high);
        side.sole[page] = sole ? &routes.all().front() : nullptr;
    }
    follow_remaps(direction, mapping);
    refresh();
}

void MemorySpace::follow_remaps(Direction direction, const Mapping& mapping) {
    const Decode decode = mapping.decode;
    const u32 length = decode.last - decode.first + 1U;
    const bool seen_once =
        decode.mask == 0xFFFF && mapping.offset == 0 && length <= mapping.port->size();
    mapping.port->on_remap([this, direction, decode, seen_once](u32 first, u32 last) {
        if (seen_once)
            refresh(direction, (decode.first + first) >> page_bits,
                    std::min<u32>(decode.first + last, decode.last) >> page_bits);
        else
            refresh(direction, 0, page_count - 1);
    });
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

void MemorySpace::refresh(unsigned first_page, unsigned last_page) {
    refresh(Direction::read, first_page, last_page);
    refresh(Direction::write, first_page, last_page);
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

u8 MemorySpace::fetch_routed(u16 address, Time start) {
    scheduler_.advance_to(start);
    const u8 value = reads_.routes[address >> page_bits].read(address, unclaimed_);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::read, address, value);
    return value;
}

u8 MemorySpace::read_routed(u16 address, Time start) {
    const u8* bytes = plain_readable_[address >> page_bits];
    if (!traps_.at(address, Trap::read)) [[likely]]
        return bytes != nullptr ? bytes[address & page_mask] : fetch_routed(address, start);
    const u8 value = bytes != nullptr ? bytes[address & page_mask] : fetch_routed(address, start);
    trap_listener_->on_access(Direction::read, address, value);
    return value;
}

void MemorySpace::write_routed(u16 address, u8 value, Time start) {
    const unsigned page = address >> page_bits;
    if (traps_.at(address, Trap::write)) [[unlikely]]
        trap_listener_->on_access(Direction::write, address, value);
    if (u8* bytes = plain_writable_[page]) {
        bytes[address & page_mask] = value;
        return;
    }
    scheduler_.advance_to(start);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::write, address, value);
    if (const Route* route = writes_.sole[page])
        route->port->write(route->local(address), value);
    else
        writes_.routes[page].write(address, value);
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
