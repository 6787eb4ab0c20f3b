#include "components/core/memory_view.hpp"

namespace wirewrap {

BusPort& memory_parameter(const PartContext& context, std::string_view key) {
    auto* port = dynamic_cast<BusPort*>(&context.part<Part>(key));
    if (port == nullptr || port->memories().empty())
        context.refuse(key, fmt::format("'{}' is the wrong kind of part for this; name a ram, a "
                                        "rom or a banked_window",
                                        context.text(key)));
    return *port;
}

MemoryView::MemoryView(const PartContext& context, std::string_view key,
                       std::function<void()> before_move, std::function<void()> after_move)
    : port_(memory_parameter(context, key)) {
    refresh();
    port_.on_remap(
        [this, before = std::move(before_move), after = std::move(after_move)](u32, u32) {
            if (before)
                before();
            refresh();
            if (after)
                after();
        });
}

void MemoryView::watch(MemoryWatcher& watcher) const {
    for (Memory* memory : port_.memories())
        if (memory->writable())
            memory->watch(watcher);
}

void MemoryView::refresh() {
    const Region region = port_.region(0);
    memory_ = region.memory;
    offset_ = region.offset;
    bytes_ = memory_->bytes().subspan(offset_, port_.size());
}

} // namespace wirewrap
