#include "components/io/ds12887.hpp"

namespace wirewrap {

namespace {

enum DallasRegister : u8 { dallas_divider = 10, dallas_modes, dallas_flags, dallas_valid };

/// By CalendarChip::Field. The first three are each followed by their alarm.
constexpr std::array<u8, 7> dallas_places{0, 2, 4, 7, 8, 9, 6};

constexpr u8 dallas_running = 0x20;
constexpr u8 dallas_24_hours = 0x02;
constexpr u8 dallas_binary = 0x04;
constexpr u8 dallas_being_set = 0x80;
constexpr u8 dallas_afternoon = 0x80;
// A flag, and at the same place in the modes the bit that lets it interrupt.
constexpr u8 dallas_updated = 0x10;
constexpr u8 dallas_alarm = 0x20;
constexpr u8 dallas_interrupt = 0x80;

} // namespace

PartType Ds12887::declare() {
    return Declare<Ds12887>("ds12887", "Dallas DS12887 real-time clock and RAM.")
        .text("time", {}, time_help)
        .optional()
        .port("A0 = 0 selects a register, and A0 = 1 is its data");
}

Ds12887::Ds12887(const PartContext& context) : CalendarChip(context) {
    registers_[dallas_divider] = dallas_running;
    registers_[dallas_modes] = dallas_24_hours;
    registers_[dallas_valid] = 0x80;
}

bool Ds12887::has_mode(u8 mode) const {
    return (registers_[dallas_modes] & mode) != 0;
}

int Ds12887::get(Field field) const {
    const bool twelve_hours = field == hour && !has_mode(dallas_24_hours);
    const u8 stored = registers_[dallas_places[field]];
    const int digits = twelve_hours ? stored & ~dallas_afternoon : stored;
    const int value = has_mode(dallas_binary) ? digits : digits / 16 * 10 + digits % 16;
    if (twelve_hours)
        return value % 12 + ((stored & dallas_afternoon) != 0 ? 12 : 0);
    return field == weekday ? value - 1 : value;
}

void Ds12887::put(Field field, int value) {
    const bool twelve_hours = field == hour && !has_mode(dallas_24_hours);
    const u8 half = twelve_hours && value >= 12 ? dallas_afternoon : 0;
    value = twelve_hours ? (value + 11) % 12 + 1 : field == weekday ? value + 1 : value;
    registers_[dallas_places[field]] =
        half | (has_mode(dallas_binary) ? value : value / 10 * 16 + value % 10);
}

u8 Ds12887::peek(u32 address) const {
    if (!bit(address, 0))
        return 0xFF;
    const u8 value = registers_[selected_];
    return selected_ == dallas_flags && has_mode(value) ? value | dallas_interrupt : value;
}

u8 Ds12887::read(u32 address) {
    const u8 value = peek(address);
    if (bit(address, 0) && selected_ == dallas_flags)
        registers_[dallas_flags] = 0;
    return value;
}

void Ds12887::write(u32 address, u8 value) {
    if (!bit(address, 0))
        selected_ = value & 127;
    else if (selected_ == dallas_divider)
        registers_[selected_] = value & 127; // an update is never in progress
    else if (selected_ != dallas_flags && selected_ != dallas_valid)
        registers_[selected_] = value;
}

void Ds12887::tick() {
    // Later members of the family use bit 4 to select a bank, and run whatever it is.
    if (has_mode(dallas_being_set) || (registers_[dallas_divider] & 0x60) != dallas_running)
        return;
    add_second();
    registers_[dallas_flags] |= dallas_updated | (alarm_rings() ? dallas_alarm : 0);
}

bool Ds12887::alarm_rings() const {
    constexpr u8 any_time = 0xC0;
    return std::ranges::all_of(std::span(dallas_places).first(3), [&](u8 place) {
        return registers_[place + 1] >= any_time || registers_[place + 1] == registers_[place];
    });
}

void Ds12887::serialize(Archive& archive) {
    serialize_tick(archive);
    archive.field("registers", registers_);
    archive.field("selected", selected_, 0, 127);
}

} // namespace wirewrap
