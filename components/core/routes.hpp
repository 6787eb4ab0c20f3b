#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/pin_condition.hpp"

#include <algorithm>

namespace wirewrap {

/// A mapping, ready to carry accesses.
struct Route : Mapping {
    explicit Route(const Mapping& mapping)
        : Mapping(mapping), port_size(port->size()), io_waits(port->io_waits()) {}

    bool enabled() const { return when == nullptr || when->holds(); }
    bool answers(u16 address) const { return decode.matches(address) && enabled(); }

    /// The address as the port sees it.
    u32 local(u16 address) const {
        if (port_size == 0)
            return address >> shift;
        const u32 distance = (((address - decode.first) & lines) >> shift) + offset;
        return distance < port_size ? distance : distance % port_size;
    }

    u32 port_size;
    const WaitTable* io_waits;
};

/// The few routes that can answer within one block of addresses: by priority, then latest first.
class Routes {
public:
    void add(const Mapping& mapping);
    /// Without the taps.
    const std::vector<Route>& all() const { return routes_; }

    /// The route that, as the pins stand, answers every cycle from `low` to `high` alone; or null.
    const Route* sole(u16 low, u16 high) const;

    /// Visits each route that answers at `address`, and tells whether there was one.
    template <typename Visitor>
    bool visit(u16 address, Visitor visitor) const {
        int answered = -1; // the priority of those that did
        for (const Route& route : routes_) {
            if (route.priority < answered)
                break;
            if (!route.answers(address))
                continue;
            visitor(route);
            answered = route.priority;
            if (route.covers)
                break;
        }
        return answered >= 0;
    }

    /// `fallback`, which may be null, answers where no route does.
    u8 read(u16 address, BusPort* fallback) const {
        return gather(address, fallback, [](BusPort& port, u32 at) { return port.read(at); });
    }
    u8 peek(u16 address, BusPort* fallback) const {
        return gather(address, fallback, [](BusPort& port, u32 at) { return port.peek(at); });
    }
    void write(u16 address, u8 value) const {
        if (conditional_) [[unlikely]]
            return write_to_selected(address, value);
        visit(address, [&](const Route& route) { route.port->write(route.local(address), value); });
    }

    /// False if there is no tap and no fixed wait, so that `read` or `write` is the whole cycle.
    bool has_extras() const { return extras_; }
    bool has_enabled_tap() const { return std::ranges::any_of(taps_, &Route::enabled); }
    /// The longest of the fixed waits that apply.
    Time fixed_waits(u16 address, bool fetch) const;
    /// As `read` and `write`, in sight of the taps.
    u8 tapped_read(u16 address, BusPort* fallback, bool fetch) const;
    void tapped_write(u16 address, u8 value) const;

private:
    template <typename Reader>
    u8 gather(u16 address, BusPort* fallback, Reader reader) const {
        u8 value = 0xFF;
        const bool answered = visit(address, [&](const Route& route) {
            value &= reader(*route.port, route.local(address)) | ~route.bits;
        });
        return answered || fallback == nullptr ? value : reader(*fallback, address);
    }

    void write_to_selected(u16 address, u8 value) const;
    template <typename Transfer>
    u8 tapped(u16 address, bool fetch, Transfer transfer) const;

    std::vector<Route> routes_;
    std::vector<Route> taps_;
    bool extras_ = false;
    bool conditional_ = false;
};

} // namespace wirewrap
