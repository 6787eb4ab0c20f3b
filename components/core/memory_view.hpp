#pragma once

#include "components/core/memory.hpp"

namespace wirewrap {

/// The RAM, ROM or window that a parameter names. Refuses any other part.
BusPort& memory_parameter(const PartContext& context, std::string_view key);

/// The bytes that a RAM, a ROM or a window on one shows, for a chip that reads them directly.
class MemoryView {
public:
    /// When a window moves, `before_move` can still see the old bytes, and `after_move` the new.
    MemoryView(const PartContext& context, std::string_view key,
               std::function<void()> before_move = {}, std::function<void()> after_move = {});
    MemoryView(const MemoryView&) = delete;
    MemoryView& operator=(const MemoryView&) = delete;

    ByteView bytes() const { return bytes_; }
    u32 size() const { return static_cast<u32>(bytes_.size()); }
    /// The RAM or ROM that holds them, and where in it they start.
    Memory& memory() const { return *memory_; }
    u32 offset() const { return offset_; }

    /// Has `watcher` told of each access to any RAM that it can show.
    void watch(MemoryWatcher& watcher) const;
    /// Looks again where the window stands. Call it when a state has been loaded.
    void refresh();

private:
    BusPort& port_;
    Memory* memory_ = nullptr;
    u32 offset_ = 0;
    ByteView bytes_;
};

} // namespace wirewrap
