#pragma once

#include "components/core/memory.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// Shows one bank of a larger memory, chosen by its pins.
///
///   bank0-15  the bank's number, as the memory's upper address lines
class BankedWindow : public Part, public BusPort {
public:
    static PartType declare();
    explicit BankedWindow(const PartContext& context);

    u32 size() const override { return size_; }
    u8 peek(u32 address) const override { return chosen().peek(base() + address); }
    u8 read(u32 address) override { return chosen().read(base() + address); }
    void write(u32 address, u8 value) override { chosen().write(base() + address, value); }
    Region region(u32 address) override;

    std::vector<Memory*> memories() override;

    void serialize(Archive& /*archive*/) override {}

private:
    /// Bank numbers beyond the memory wrap, as its missing address lines would make them.
    u32 bank() const { return bank_.value() % all_banks_; }
    BusPort& chosen() const { return bank() < first_banks_ ? memory_ : *next_; }
    u32 base() const { return (bank() < first_banks_ ? bank() : bank() - first_banks_) * size_; }
    u32 follow(const PartContext& context, std::string_view key, BusPort& memory);

    BusPort& memory_;
    BusPort* next_;
    u32 size_;
    int depth_ = 1; // of windows on windows
    u32 first_banks_;
    u32 all_banks_;
    Input bank_{0, [this] { remap(0, size_ - 1); }};
};

} // namespace wirewrap
