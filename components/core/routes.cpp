#include "components/core/routes.hpp"

#include <boost/container/small_vector.hpp>

namespace wirewrap {

namespace {

/// The routes of one cycle are chosen before it starts, since it may change the pins that chose.
using SelectedRoutes = boost::container::small_vector<const Route*, 8>;

} // namespace

void Routes::add(const Mapping& mapping) {
    const bool is_tap = dynamic_cast<const BusTap*>(mapping.port) != nullptr;
    extras_ = extras_ || is_tap || mapping.waits != 0 || mapping.fetch_waits != 0;
    if (is_tap) {
        taps_.emplace_back(mapping);
        return;
    }
    conditional_ = conditional_ || mapping.when != nullptr;
    const auto not_above = [&](const Route& route) { return route.priority <= mapping.priority; };
    routes_.emplace(std::ranges::find_if(routes_, not_above), mapping);
}

const Route* Routes::sole(u16 low, u16 high) const {
    const Route* first = nullptr;
    for (const Route& route : routes_) {
        if (first != nullptr && (first->covers || route.priority < first->priority))
            break;
        if (!route.enabled())
            continue;
        if (first != nullptr || route.bits != 0xFF || !route.decode.spans(low, high))
            return nullptr;
        first = &route;
    }
    return first;
}

void Routes::write_to_selected(u16 address, u8 value) const {
    SelectedRoutes selected;
    visit(address, [&](const Route& route) { selected.push_back(&route); });
    for (const Route* route : selected)
        route->port->write(route->local(address), value);
}

Time Routes::fixed_waits(u16 address, bool fetch) const {
    int longest = 0;
    const auto weigh = [&](const Route& route) {
        if (fetch || !route.fetch_only)
            longest = std::max(longest, route.waits + (fetch ? route.fetch_waits : 0));
    };
    visit(address, weigh);
    for (const Route& tap : taps_)
        if (tap.answers(address))
            weigh(tap);
    return Time{longest};
}

template <typename Transfer>
u8 Routes::tapped(u16 address, bool fetch, Transfer transfer) const {
    SelectedRoutes selected;
    for (const Route& tap : taps_)
        if (tap.answers(address) && (fetch || !tap.fetch_only))
            selected.push_back(&tap);
    for (const Route* tap : selected)
        static_cast<BusTap*>(tap->port)->begin_cycle(address);
    const u8 value = transfer();
    for (const Route* tap : selected)
        static_cast<BusTap*>(tap->port)->end_cycle(value);
    return value;
}

u8 Routes::tapped_read(u16 address, BusPort* fallback, bool fetch) const {
    return tapped(address, fetch, [&] { return read(address, fallback); });
}

void Routes::tapped_write(u16 address, u8 value) const {
    tapped(address, false, [&] {
        write(address, value);
        return value;
    });
}

} // namespace wirewrap
