#pragma once

#include "components/core/bus_port.hpp"
#include "components/storage/ata_disk.hpp"

namespace wirewrap {

/// Joins an 8-bit bus to a 16-bit IDE cable, through a latch that holds the cable's address lines.
class IdeAdapter : public Part, public BusPort {
public:
    static PartType declare();
    explicit IdeAdapter(const PartContext& context);

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void reset() override { set_latch(0xFF); }
    void serialize(Archive& archive) override;

private:
    enum class Words : u8 { in_turn, split, low_byte };

    struct AddressLatch : BusPort {
        explicit AddressLatch(IdeAdapter& owner) : adapter(owner) {}
        void write(u32 /*address*/, u8 value) override { adapter.set_latch(value); }
        IdeAdapter& adapter;
    };

    void set_latch(u8 value);
    bool reaches_extra() const;
    std::optional<AtaDisk::Register> selected() const;
    AtaDisk* chosen_disk() const;
    bool gives_held_byte(u32 address) const;
    u16 peek_cable() const;
    void write_cable(u16 word);

    AddressLatch address_latch_{*this};
    std::array<AtaDisk*, 2> disks_;
    BusPort* extra_;
    Words words_;
    u8 latch_ = 0xFF;
    u8 held_ = 0;
    bool second_turn_ = false;
};

} // namespace wirewrap
