#include "components/core/port_space.hpp"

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

inline void PortSpace::run_cycle(const Routes& routes, u16 address, Time start, Time length) {
    Time wait;
    routes.visit(address, [&](const Route& route) {
        if (route.io_waits != nullptr)
            wait = std::max(wait, route.io_waits->at(start));
    });
    scheduler_.advance_to(start + wait + length);
}

u8 PortSpace::read(u16 address, Time start, Time length) {
    const Routes& routes = reads_[low_byte(address)];
    run_cycle(routes, address, start, length);
    const u8 value = routes.read(address, unclaimed_);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::read, address, value);
    return value;
}

void PortSpace::write(u16 address, u8 value, Time start, Time length) {
    const Routes& routes = writes_[low_byte(address)];
    run_cycle(routes, address, start, length);
    if (monitor_ != nullptr) [[unlikely]]
        monitor_->on_access(Direction::write, address, value);
    routes.write(address, value);
}

} // namespace wirewrap
