#pragma once

#include "components/core/memory.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// Shows one bank of a larger memory, chosen by its pins.
class BankedWindow : public Part, public BusPort {
public:
    static PartType declare();
    explicit BankedWindow(const PartContext& context);

    u32 size() const override { return size_; }
    u8 peek(u32 address) const override { return memory_.peek(base() + address); }
    u8 read(u32 address) override { return memory_.read(base() + address); }
    void write(u32 address, u8 value) override { memory_.write(base() + address, value); }
    Region region(u32 address) override;

    void serialize(Archive& /*archive*/) override {}

private:
    /// Bank numbers beyond the memory wrap, as its missing address lines would make them.
    u32 base() const { return bank_.value() % (memory_.size() / size_) * size_; }

    Memory& memory_;
    u32 size_;
    Input bank_{0, [this] { remap(0, size_ - 1); }};
};

} // namespace wirewrap
