#include "components/io/msm6242.hpp"

#include <utility>

namespace wirewrap {

namespace {

enum Msm6242Register : u8 { msm_control_d = 13, msm_control_f = 15 };

constexpr u8 msm_hold = 1;   // in D
constexpr u8 msm_adjust = 8; // in D: go to the nearest minute
constexpr u8 msm_rest = 1;   // in F: holds the divider at the start of a second
constexpr u8 msm_stop = 2;
constexpr u8 msm_24_hours = 4;
constexpr int msm_afternoon = 40; // bit 2 of the tens of hours

} // namespace

PartType Msm6242::declare() {
    return Declare<Msm6242>("msm6242", "OKI MSM6242 real-time clock.")
        .text("time", {}, time_help)
        .optional()
        .port("A3..A0 choose a register, of four bits");
}

Msm6242::Msm6242(const PartContext& context) : CalendarChip(context) {
    digits_[msm_control_f] = msm_24_hours;
}

bool Msm6242::twelve_hours() const {
    return (digits_[msm_control_f] & msm_24_hours) == 0;
}

int Msm6242::get(Field field) const {
    const int value = digits_[2 * field] + (field == weekday ? 0 : 10 * digits_[2 * field + 1]);
    if (field == hour && twelve_hours())
        return value % msm_afternoon % 12 + (value >= msm_afternoon ? 12 : 0);
    return value;
}

void Msm6242::put(Field field, int value) {
    if (field == hour && twelve_hours())
        value = (value + 11) % 12 + 1 + (value >= 12 ? msm_afternoon : 0);
    digits_[2 * field] = value % 10;
    if (field != weekday)
        digits_[2 * field + 1] = value / 10;
}

void Msm6242::write(u32 address, u8 value) {
    address &= 15;
    // Counting takes no time here, so the busy and interrupt flags stay low.
    digits_[address] = value & (address == msm_control_d ? msm_hold : 15);
    if (address == msm_control_f && (value & msm_rest) != 0)
        restart_second();
    if (address != msm_control_d)
        return;
    if ((value & msm_hold) == 0 && std::exchange(second_owed_, false))
        add_second();
    if ((value & msm_adjust) != 0) {
        const bool rounds_up = get(second) >= 30;
        put(second, rounds_up ? 59 : 0);
        if (rounds_up)
            add_second();
    }
}

void Msm6242::tick() {
    if ((digits_[msm_control_f] & (msm_rest | msm_stop)) != 0)
        return;
    if ((digits_[msm_control_d] & msm_hold) != 0)
        second_owed_ = true;
    else
        add_second();
}

void Msm6242::serialize(Archive& archive) {
    serialize_tick(archive);
    archive.field("digits", digits_);
    archive.field("second_owed", second_owed_);
}

} // namespace wirewrap
