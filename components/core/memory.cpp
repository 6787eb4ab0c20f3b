#include "components/core/memory.hpp"

namespace wirewrap {

void Memory::watch(MemoryWatcher& watcher) {
    if (std::ranges::count(watchers_, &watcher) == 0)
        watchers_.push_back(&watcher);
}

void Memory::poke(u32 address, u8 value) {
    scheduler().disturb();
    for (MemoryWatcher* watcher : watchers_)
        watcher->before_change();
    if (writable_)
        bytes_[address] = value;
}

u8 Memory::read(u32 address) {
    for (MemoryWatcher* watcher : watchers_)
        watcher->on_cpu_access(bytes_[address]);
    return bytes_[address];
}

void Memory::write(u32 address, u8 value) {
    for (MemoryWatcher* watcher : watchers_)
        watcher->on_cpu_access(value);
    if (writable_)
        bytes_[address] = value;
}

Region Memory::region(u32 address) {
    return {.memory = this,
            .offset = address,
            .length = size() - address,
            .direct_read = !watched(),
            .direct_write = !watched() && writable_};
}

} // namespace wirewrap
