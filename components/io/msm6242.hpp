#pragma once

#include "components/io/calendar_chip.hpp"

namespace wirewrap {

/// The OKI MSM6242 real-time clock: sixteen registers of one digit each.
class Msm6242 : public CalendarChip {
public:
    static PartType declare();
    explicit Msm6242(const PartContext& context);

    u8 peek(u32 address) const override { return digits_[address & 15]; }
    void write(u32 address, u8 value) override;

    void serialize(Archive& archive) override;

private:
    int get(Field field) const override;
    void put(Field field, int value) override;
    void tick() override;
    bool twelve_hours() const;

    std::array<u8, 16> digits_{};
    bool second_owed_ = false;
};

} // namespace wirewrap
