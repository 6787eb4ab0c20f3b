#pragma once

#include "components/core/routes.hpp"
#include "components/core/scheduler.hpp"
#include "components/core/traps.hpp"

#include <array>

namespace wirewrap {

class CpuPace;

/// The CPU's 64K of memory, as a page table. Plain memory is reached through a pointer; a page
/// that holds registers, several parts or a watched memory goes through its routes.
class MemorySpace {
public:
    explicit MemorySpace(Scheduler& scheduler) : scheduler_(scheduler) {}
    MemorySpace(const MemorySpace&) = delete;
    MemorySpace& operator=(const MemorySpace&) = delete;

    void map(Direction direction, const Mapping& mapping);
    /// Chooses what answers reads that nothing else does. Without it they give FF.
    void map_unclaimed(BusPort& port) { unclaimed_ = &port; }
    /// Asks every port again what lies behind it.
    void refresh();
    /// Null, as at first, if a T-state is one tick.
    void set_pace(CpuPace* pace);
    /// Null removes the monitor.
    void set_monitor(BusMonitor* monitor);
    /// `listener` hears of each read or write of a trapped byte; fetching an instruction is not a
    /// read. The CPU ends its run before an instruction that is trapped.
    void set_traps(std::vector<Trap> traps, BusMonitor* listener);
    bool traps_execution(u16 address) const { return traps_.at(address, Trap::execute); }

    /// A cycle of the CPU that would begin at `time`, which is moved past any wait states.
    [[gnu::always_inline]] u8 read(u16 address, Time& time) {
        const unsigned page = address >> page_bits;
        const Time start = time;
        if (const WaitTable* waits = waits_[page])
            time += waits->at(start);
        if (const u8* bytes = readable_[page]) [[likely]]
            return bytes[address & page_mask];
        return read_routed(address, start).taken(time);
    }

    /// As `read`, for the bytes of an instruction. `opcode` marks an M1 cycle.
    [[gnu::always_inline]] u8 fetch(u16 address, Time& time, bool opcode = false) {
        const unsigned page = address >> page_bits;
        const Time start = time;
        if (const WaitTable* waits = waits_[page])
            time += waits->at(start);
        if (const u8* bytes = plain_readable_[page]) [[likely]]
            return bytes[address & page_mask];
        return fetch_routed(address, start, opcode).taken(time);
    }

    [[gnu::always_inline]] void write(u16 address, u8 value, Time& time) {
        const unsigned page = address >> page_bits;
        const Time start = time;
        if (const WaitTable* waits = waits_[page])
            time += waits->at(start);
        if (u8* bytes = writable_[page]) [[likely]]
            bytes[address & page_mask] = value;
        else
            time += write_routed(address, value, start);
    }

    /// Reads without side effects.
    u8 peek(u16 address) const;
    /// Writes as the CPU would, but takes no time and leaves no mark on the picture.
    void poke(u16 address, u8 value);
    /// The memory that a read or write of `address` reaches with the current paging.
    Region locate(u16 address, Direction direction = Direction::read) const;

private:
    static constexpr unsigned page_bits = TrapMap::page_bits;
    static constexpr unsigned page_size = 1U << page_bits;
    static constexpr unsigned page_mask = page_size - 1;
    static constexpr unsigned page_count = 0x10000 / page_size;

    template <typename T>
    using PerPage = std::array<T, page_count>;

    struct Side {
        PerPage<Routes> routes;
        PerPage<const Route*> sole{}; // the route that has a page to itself
        PerPage<u8*> held{};          // plain memory whose cycles only take longer
    };

    struct RoutedRead {
        u8 value;
        Time delay; // beyond that of the page's wait table

        u8 taken(Time& time) const {
            time += delay;
            return value;
        }
    };

    RoutedRead fetch_routed(u16 address, Time start, bool opcode);
    RoutedRead read_routed(u16 address, Time start);
    Time write_routed(u16 address, u8 value, Time start);
    RoutedRead read_held(u16 address, Time start, bool opcode);
    Time write_held(u16 address, u8 value, Time start);
    Time pace_cycle(unsigned page, Time& start);

    void select(Direction direction, unsigned first_page, unsigned last_page);
    void refresh(Direction direction, unsigned first_page, unsigned last_page);
    void hold_back_pages(Direction direction, unsigned first_page, unsigned last_page);
    void follow_remaps(Direction direction, const Mapping& mapping, unsigned first_page,
                       unsigned last_page);
    void hide_trapped_pages(Direction direction, unsigned first_page, unsigned last_page);

    // The second pair leaves out the pages that hold a trap.
    PerPage<const u8*> plain_readable_{};
    PerPage<u8*> plain_writable_{};
    PerPage<const u8*> readable_{};
    PerPage<u8*> writable_{};
    PerPage<const WaitTable*> waits_{};

    Scheduler& scheduler_;
    BusMonitor* monitor_ = nullptr;
    BusMonitor* trap_listener_ = nullptr;
    BusPort* unclaimed_ = nullptr;
    Side reads_;
    Side writes_;
    CpuPace* pace_ = nullptr;
    PerPage<const WaitTable*> paced_waits_{};
    bool has_extras_ = false; // some mapping is a tap, or has fixed waits
    TrapMap traps_;
};

} // namespace wirewrap
