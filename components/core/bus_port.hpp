#pragma once

#include "components/core/time.hpp"

#include <functional>
#include <vector>

namespace wirewrap {

class Memory;
class PinCondition;

/// The wait states of a bus cycle, for each tick at which one could begin. Its owner moves
/// `origin` on with an event, and makes the table reach `overrun` ticks past that event.
struct WaitTable {
    /// The CPU notices an event only between instructions.
    static constexpr i64 overrun = 4096;

    const u8* waits = nullptr;
    Time origin;

    Time at(Time start) const { return Time{waits[(start - origin).count]}; }
};

/// What lies behind a run of a port's addresses.
struct Region {
    Memory* memory = nullptr; ///< null where there are only registers, or nothing
    u32 offset = 0;           ///< into `memory`
    u32 length = 0;
    bool direct_read = false; ///< the CPU may use the bytes without calling the port
    bool direct_write = false;
    const WaitTable* waits = nullptr;
};

/// A part's connection to the memory or I/O bus. During an access the scheduler's `now` is the
/// T-state at which a memory cycle begins (before any wait), or at which an I/O cycle ends.
class BusPort {
public:
    virtual ~BusPort() = default;

    /// What `read` would give, without side effects. Undriven data lines are 1.
    virtual u8 peek(u32 /*address*/) const { return 0xFF; }
    virtual u8 read(u32 address) { return peek(address); }
    virtual void write(u32 /*address*/, u8 /*value*/) {}

    /// A memory's size: it is addressed from 0 at the start of its mapping, and repeats.
    /// A device has size 0 and sees the CPU's address lines, shifted as its mapping says.
    virtual u32 size() const { return 0; }
    /// What lies at `address` and after it, until the port next calls `remap`.
    virtual Region region(u32 /*address*/) { return {}; }
    /// Of a memory or a window on one: each RAM or ROM that it can show.
    virtual std::vector<Memory*> memories() { return {}; }

    /// The wait states that it adds to I/O cycles, if any. Asked once, when it is mapped.
    virtual const WaitTable* io_waits() const { return nullptr; }

    /// Calls `listener` with the first and last address whenever their regions change.
    void on_remap(std::function<void(u32, u32)> listener) {
        remap_listeners_.push_back(std::move(listener));
    }

protected:
    void remap(u32 first, u32 last) const {
        for (const auto& listener : remap_listeners_)
            listener(first, last);
    }

private:
    std::vector<std::function<void(u32, u32)>> remap_listeners_;
};

/// A port that only watches the cycles at its addresses, as a decoder's output does. It answers
/// none of them, and no other mapping hides it.
class BusTap : public BusPort {
public:
    /// Before the byte moves.
    virtual void begin_cycle(u16 address) = 0;
    virtual void end_cycle(u8 value) = 0;
};

/// The addresses for which `address & mask` lies in `first..last`.
struct Decode {
    u16 first = 0;
    u16 last = 0xFFFF;
    u16 mask = 0xFFFF;

    bool matches(u16 address) const { return spans(address, address); }
    /// For a block whose masked addresses all lie between those of `low` and `high`.
    bool spans(u16 low, u16 high) const { return (low & mask) >= first && (high & mask) <= last; }
    bool touches(u16 low, u16 high) const { return (high & mask) >= first && (low & mask) <= last; }
};

enum class Direction : u8 { read, write };

/// One port placed in an address space, for one direction. Where several match, all are written
/// and their reads are ANDed.
struct Mapping {
    Decode decode;
    BusPort* port = nullptr;
    u32 offset = 0;               ///< where in a memory the mapping starts
    int shift = 0;                ///< the address line that reaches the port's A0
    u8 bits = 0xFF;               ///< the data lines that a read drives
    bool covers = false;          ///< hides the mappings made before it
    u8 priority = 0;              ///< while it answers, it hides those of a lower priority
    u8 waits = 0;                 ///< T-states that it adds to each cycle
    u8 fetch_waits = 0;           ///< and more, to each opcode fetch
    bool fetch_only = false;      ///< of a tap for reading: it sees only opcode fetches
    u16 lines = 0xFFFF;           ///< the address lines that reach a memory
    PinCondition* when = nullptr; ///< it is there only while this holds
};

/// Sees every access that the CPU makes. Only a debugger pays for one.
class BusMonitor {
public:
    virtual ~BusMonitor() = default;
    virtual void on_access(Direction direction, u16 address, u8 value) = 0;
};

} // namespace wirewrap
