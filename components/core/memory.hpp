#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"

namespace wirewrap {

/// A video chip that shares a memory with the CPU.
class MemoryWatcher {
public:
    virtual ~MemoryWatcher() = default;
    /// Called before a byte changes.
    virtual void before_change() = 0;
    /// The CPU has `value` on the memory's data bus, reading or writing.
    virtual void on_cpu_access(u8 value) = 0;
};

/// Bytes that other parts can page and scan: the base of RAM and ROM.
class Memory : public Part, public BusPort {
public:
    static constexpr int max_size = 16 << 20;

    std::span<u8> bytes() { return bytes_; }
    ByteView bytes() const { return bytes_; }
    bool writable() const { return writable_; }

    /// A watcher that is added twice is told once.
    void watch(MemoryWatcher& watcher);
    bool watched() const { return !watchers_.empty(); }

    /// Changes a byte from outside the machine.
    void poke(u32 address, u8 value);

    u32 size() const final { return static_cast<u32>(bytes_.size()); }
    u8 peek(u32 address) const final { return bytes_[address]; }
    u8 read(u32 address) final;
    void write(u32 address, u8 value) final;
    Region region(u32 address) final;
    std::vector<Memory*> memories() final { return {this}; }

protected:
    Memory(const PartContext& context, u8 fill, bool writable)
        : Part(context), bytes_(static_cast<std::size_t>(context.integer("size")), fill),
          writable_(writable) {}

private:
    Bytes bytes_;
    std::vector<MemoryWatcher*> watchers_;
    bool writable_;
};

} // namespace wirewrap
