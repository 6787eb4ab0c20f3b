#include "components/glue/banked_window.hpp"

namespace wirewrap {

PartType BankedWindow::declare() {
    return Declare<BankedWindow>("banked_window", "Shows one bank of a larger RAM or ROM.")
        .part("memory", "The RAM or ROM")
        .size("size", 1, 0x10000, {}, "The size of a bank")
        .input("bank", &BankedWindow::bank_, "The bank's number; unwired lines are 0", 16)
        .port("The chosen bank");
}

BankedWindow::BankedWindow(const PartContext& context)
    : Part(context), memory_(context.part<Memory>("memory")),
      size_(static_cast<u32>(context.integer("size"))) {
    if (memory_.size() % size_ != 0)
        context.refuse("size", fmt::format("the {} bytes of '{}' are not a whole number of banks",
                                           memory_.size(), memory_.name()));
}

Region BankedWindow::region(u32 address) {
    Region region = memory_.region(base() + address);
    region.length = size_ - address;
    return region;
}

} // namespace wirewrap
