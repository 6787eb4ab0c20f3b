#include "components/glue/banked_window.hpp"

#include "components/core/memory_view.hpp"

namespace wirewrap {

PartType BankedWindow::declare() {
    return Declare<BankedWindow>("banked_window", "Shows one bank of a larger RAM or ROM.")
        .part("memory", "The RAM or ROM, or another window")
        .part("next", "A second memory, whose banks are numbered on from the first's")
        .optional()
        .size("size", 1, Memory::max_size, {}, "The size of a bank")
        .input("bank", &BankedWindow::bank_, "The bank's number; unwired lines are 0", 16)
        .port("The chosen bank");
}

BankedWindow::BankedWindow(const PartContext& context)
    : Part(context), memory_(memory_parameter(context, "memory")),
      next_(context.has("next") ? &memory_parameter(context, "next") : nullptr),
      size_(static_cast<u32>(context.integer("size"))),
      first_banks_(follow(context, "memory", memory_)),
      all_banks_(first_banks_ + (next_ != nullptr ? follow(context, "next", *next_) : 0)) {}

/// Returns the memory's number of banks.
u32 BankedWindow::follow(const PartContext& context, std::string_view key, BusPort& memory) {
    if (const auto* window = dynamic_cast<const BankedWindow*>(&memory)) {
        constexpr int deepest = 4;
        depth_ = std::max(depth_, window->depth_ + 1);
        if (depth_ > deepest)
            context.refuse(key, fmt::format("windows can be on one another only {} deep", deepest));
    }
    if (memory.size() % size_ != 0)
        context.refuse("size", fmt::format("the {} bytes of '{}' are not a whole number of banks",
                                           memory.size(), context.text(key)));
    memory.on_remap([this, &memory](u32 /*first*/, u32 /*last*/) {
        if (&chosen() == &memory)
            remap(0, size_ - 1);
    });
    return memory.size() / size_;
}

std::vector<Memory*> BankedWindow::memories() {
    std::vector<Memory*> found = memory_.memories();
    if (next_ != nullptr)
        std::ranges::copy(next_->memories(), std::back_inserter(found));
    return found;
}

Region BankedWindow::region(u32 address) {
    Region region = chosen().region(base() + address);
    region.length = size_ - address;
    return region;
}

} // namespace wirewrap
