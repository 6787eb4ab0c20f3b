#include "components/core/port_space.hpp"

#include "components/core/cpu_pace.hpp"

namespace wirewrap {

void PortSpace::map(Direction direction, const Mapping& mapping) {
    auto& table = direction == Direction::read ? reads_ : writes_;
    const Decode& decode = mapping.decode;
    for (unsigned low = 0; low < table.size(); ++low) {
        const unsigned high_count = high_byte(decode.mask) == 0 ? 1 : 256;
        for (unsigned high = 0; high < high_count; ++high) {
            if (decode.matches(static_cast<u16>(high << 8 | low))) {
                table[low].add(mapping);
                break;
            }
        }
    }
}

void PortSpace::map_acknowledge(Mapping mapping) {
    mapping.decode = {};
    acknowledge_.add(mapping);
    answers_acknowledge_ = true;
}

inline void PortSpace::run_cycle(const Routes& routes, u16 address, Time start, Time length) {
    if (pace_ != nullptr) [[unlikely]]
        start = pace_->settle(start);
    if (routes.has_extras()) [[unlikely]]
        length += routes.fixed_waits(address, false);
    Time wait;
    routes.visit(address, [&](const Route& route) {
        if (route.io_waits != nullptr)
            wait = std::max(wait, route.io_waits->at(start));
    });
    scheduler_.advance_to(pace_ == nullptr ? start + wait + length
                                           : pace_->settle(pace_->mark(start + wait) + length));
}

u8 PortSpace::acknowledge(Time start, Time length, u8 idle) {
    struct IdleBus : BusPort {
        u8 peek(u32 /*address*/) const override { return byte; }
        u8 byte = 0;
    } undriven;
    undriven.byte = idle;
    run_cycle(acknowledge_, 0, start, length);
    return acknowledge_.tapped_read(0, &undriven, true);
}

u8 PortSpace::read(u16 address, Time start, Time length) {
    const Routes& routes = reads_[low_byte(address)];
    run_cycle(routes, address, start, length);
    const u8 value = routes.has_extras() ? routes.tapped_read(address, unclaimed_, false)
                                         : routes.read(address, unclaimed_);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::read, address, value);
    return value;
}

void PortSpace::write(u16 address, u8 value, Time start, Time length) {
    const Routes& routes = writes_[low_byte(address)];
    run_cycle(routes, address, start, length);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::write, address, value);
    if (routes.has_extras()) [[unlikely]]
        routes.tapped_write(address, value);
    else
        routes.write(address, value);
}

} // namespace wirewrap
