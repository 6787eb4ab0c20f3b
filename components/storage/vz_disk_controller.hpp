#pragma once

#include "components/core/bus_port.hpp"
#include "components/storage/floppy_drive.hpp"

namespace wirewrap {

/// The VZ's disk interface. It has no controller chip: a latch works the drives, a flip-flop
/// toggles at each flux transition, a shift register samples that, and the CPU times every bit.
class VzDiskController final : public Part, public BusPort {
public:
    static PartType declare();
    explicit VzDiskController(const PartContext& context);

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void reset() override { write(0, 0); }
    void serialize(Archive& archive) override;

private:
    struct Unit {
        FloppyDrive* drive = nullptr;
        u8 select = 0; // its bit in the latch
    };

    bool is_selected(const Unit& unit) const {
        return unit.drive != nullptr && (latch_ & unit.select) != 0;
    }
    bool writing() const;
    bool flip_flop_now() const;
    bool senses_protection() const;
    void catch_up();
    void write_transition();
    void erase_until_now();
    void write_last_cell(bool value);

    std::array<Unit, 2> units_;
    Time cell_time_;
    Time read_to_;          // the moment for which `flip_flop_` holds
    Time write_began_;      // when the head was turned on,
    u32 cells_written_ = 0; // the cells that it has begun since,
    Time cell_began_;       // and when it began the last
    u8 latch_ = 0;
    u8 shift_register_ = 0;
    bool flip_flop_ = false;
};

} // namespace wirewrap
