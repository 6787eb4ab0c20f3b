#pragma once

#include "components/core/bus_port.hpp"

namespace wirewrap {

/// A mapping, ready to carry accesses.
struct Route : Mapping {
    explicit Route(const Mapping& mapping)
        : Mapping(mapping), port_size(port->size()), io_waits(port->io_waits()) {}

    /// The address as the port sees it.
    u32 local(u16 address) const {
        if (port_size == 0)
            return address >> shift;
        const u32 distance = static_cast<u16>(address - decode.first) + offset;
        return distance < port_size ? distance : distance % port_size;
    }

    u32 port_size;
    const WaitTable* io_waits;
};

/// The few routes that can answer within one block of addresses, latest first.
class Routes {
public:
    void add(const Mapping& mapping) { routes_.insert(routes_.begin(), Route(mapping)); }
    const std::vector<Route>& all() const { return routes_; }

    /// Visits each route that answers at `address`, and tells whether there was one.
    template <typename Visitor>
    bool visit(u16 address, Visitor visitor) const {
        bool answered = false;
        for (const Route& route : routes_) {
            if (!route.decode.matches(address))
                continue;
            visitor(route);
            answered = true;
            if (route.covers)
                break;
        }
        return answered;
    }

    /// `fallback`, which may be null, answers where no route does.
    u8 read(u16 address, BusPort* fallback) const {
        return gather(address, fallback, [](BusPort& port, u32 at) { return port.read(at); });
    }
    u8 peek(u16 address, BusPort* fallback) const {
        return gather(address, fallback, [](BusPort& port, u32 at) { return port.peek(at); });
    }
    void write(u16 address, u8 value) const {
        visit(address, [&](const Route& route) { route.port->write(route.local(address), value); });
    }

private:
    template <typename Reader>
    u8 gather(u16 address, BusPort* fallback, Reader reader) const {
        u8 value = 0xFF;
        const bool answered = visit(address, [&](const Route& route) {
            value &= reader(*route.port, route.local(address)) | ~route.bits;
        });
        return answered || fallback == nullptr ? value : reader(*fallback, address);
    }

    std::vector<Route> routes_;
};

} // namespace wirewrap
