#pragma once

#include "components/io/calendar_chip.hpp"

namespace wirewrap {

/// The Dallas DS12887 real-time clock, with its 114 bytes of RAM.
class Ds12887 : public CalendarChip {
public:
    static PartType declare();
    explicit Ds12887(const PartContext& context);

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void serialize(Archive& archive) override;

private:
    int get(Field field) const override;
    void put(Field field, int value) override;
    void tick() override;
    bool alarm_rings() const;
    bool has_mode(u8 mode) const;

    std::array<u8, 128> registers_{};
    u8 selected_ = 0;
};

} // namespace wirewrap
