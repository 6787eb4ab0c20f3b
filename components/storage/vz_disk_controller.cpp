#include "components/storage/vz_disk_controller.hpp"

#include "components/media/disk/vz_track.hpp"

namespace wirewrap {

namespace {
namespace vz_disk {

enum Register : u8 { control, data, pulse, protection };
constexpr u32 register_lines = 0x03;

constexpr u8 phase_bits = 0x0F;
constexpr u8 select_drive1 = 0x10;
constexpr u8 write_data = 0x20;
constexpr u8 write_disable = 0x40;
constexpr u8 select_drive2 = 0x80;

constexpr u8 undriven_bits = 0x7F;
constexpr i64 cells_per_turn = vz_track::track_size * 8;

/// A 1 has a second pulse, a third of a cell after the clock pulse.
constexpr i64 thirds = 3;

u8 in_bit_7(bool level) {
    return level ? 0xFF : undriven_bits;
}

/// The rotor rests on one coil of four. Once that is off, a neighbour alone can pull it over.
void move_head(FloppyDrive& drive, u8 phases) {
    const auto energised = [&](int offset) {
        return bit(phases, (drive.head_position() + offset) % 4);
    };
    if (!energised(0) && energised(1) != energised(3))
        drive.step(energised(1) ? +1 : -1);
}

/// Whether an odd number of flux transitions pass the head after `from` and up to `to`.
bool odd_transitions(const FloppyDrive& drive, Time from, Time to) {
    const Track& track = drive.track();
    if (!track.formatted() || track.encoding != Encoding::fm)
        return false;
    const i64 turn = drive.turn_time().count;
    const auto cells = static_cast<i64>(track.cell_count());
    const i64 start = drive.angle_at(from).count;
    // Any two whole turns cancel out.
    const i64 end = start + (to - from).count % (2 * turn);
    const i64 last = end * cells * thirds / turn;
    bool odd = false;
    for (i64 third = start * cells * thirds / turn + 1; third <= last; ++third) {
        const i64 place = third % thirds;
        odd ^= place == 0 || (place == 1 && track.cell(third / thirds % cells));
    }
    return odd;
}

/// Sets the cell that lies `offset` cells after the one that began nearest to `origin`.
void write_cell(FloppyDrive& drive, Time origin, u32 offset, bool value) {
    Track* track = drive.writable_track();
    if (track == nullptr)
        return;
    if (!track->formatted() || track->encoding != Encoding::fm)
        *track = Track::erased(Encoding::fm, vz_track::track_size);
    const i64 turn = drive.turn_time().count;
    const auto cells = static_cast<i64>(track->cell_count());
    const i64 first = (drive.angle_at(origin).count * cells + turn / 2) / turn;
    track->set_cell((first + offset) % cells, value);
}

} // namespace vz_disk
} // namespace

PartType VzDiskController::declare() {
    return Declare<VzDiskController>(
               "vz_disk_controller",
               "The VZ's disk interface, through which the CPU times FM bits.")
        .part("drive1", "The first floppy drive")
        .part("drive2", "The second")
        .optional()
        .port("Four registers: control, data, clock pulse and write protection");
}

VzDiskController::VzDiskController(const PartContext& context)
    : Part(context), units_{{{&context.part<FloppyDrive>("drive1"), vz_disk::select_drive1},
                             {context.has("drive2") ? &context.part<FloppyDrive>("drive2")
                                                    : nullptr,
                              vz_disk::select_drive2}}},
      cell_time_(std::max<i64>(1, units_[0].drive->turn_time().count / vz_disk::cells_per_turn)) {
    for (const Unit& unit : units_)
        if (unit.drive != nullptr)
            unit.drive->before_disk_change([this] { catch_up(); });
}

bool VzDiskController::writing() const {
    return (latch_ & vz_disk::write_disable) == 0;
}

bool VzDiskController::flip_flop_now() const {
    bool level = flip_flop_;
    for (const Unit& unit : units_)
        if (is_selected(unit) && !writing())
            level ^= vz_disk::odd_transitions(*unit.drive, read_to_, now());
    return level;
}

bool VzDiskController::senses_protection() const {
    return std::ranges::any_of(units_, [this](const Unit& unit) {
        return is_selected(unit) && unit.drive->senses_protection();
    });
}

void VzDiskController::catch_up() {
    if (writing())
        erase_until_now();
    flip_flop_ = flip_flop_now();
    read_to_ = now();
}

u8 VzDiskController::peek(u32 address) const {
    switch (address & vz_disk::register_lines) {
    case vz_disk::data: return low_byte(shift_register_ << 1 | (flip_flop_now() ? 0 : 1));
    case vz_disk::pulse: return vz_disk::in_bit_7(flip_flop_now());
    case vz_disk::protection: return vz_disk::in_bit_7(senses_protection());
    default: return 0xFF;
    }
}

u8 VzDiskController::read(u32 address) {
    catch_up();
    const u8 value = peek(address);
    if ((address & vz_disk::register_lines) == vz_disk::data) {
        shift_register_ = value;
        flip_flop_ = false;
        for (const Unit& unit : units_)
            if (is_selected(unit))
                unit.drive->note_use();
    }
    return value;
}

void VzDiskController::write(u32 address, u8 value) {
    if ((address & vz_disk::register_lines) != vz_disk::control)
        return;
    catch_up();
    const u8 changed = latch_ ^ value;
    latch_ = value;
    for (const Unit& unit : units_) {
        if (unit.drive != nullptr)
            unit.drive->set_motor(is_selected(unit));
        if (is_selected(unit))
            vz_disk::move_head(*unit.drive, value & vz_disk::phase_bits);
    }
    if ((changed & vz_disk::write_disable) != 0) {
        write_began_ = cell_began_ = now();
        cells_written_ = 0;
    }
    if (writing() && (changed & vz_disk::write_data) != 0)
        write_transition();
}

// The written signal clocks itself, so a CPU that runs a little faster or slower than the disk
// turns neither drops a cell nor repeats one.
void VzDiskController::write_transition() {
    const bool is_clock =
        cells_written_ == 0 || (now() - cell_began_) * vz_disk::thirds > cell_time_ * 2;
    if (is_clock) {
        cell_began_ = now();
        ++cells_written_;
    }
    write_last_cell(!is_clock);
}

// A head that is on but sent no pulses erases. INIT relies on that to clear the end of a track.
void VzDiskController::erase_until_now() {
    const i64 blank_cells = (now() - cell_began_).count / cell_time_.count - 1;
    for (i64 cell = 0; cell < std::min(blank_cells, vz_disk::cells_per_turn); ++cell) {
        ++cells_written_;
        write_last_cell(false);
    }
    cell_began_ += cell_time_ * std::max<i64>(blank_cells, 0);
}

void VzDiskController::write_last_cell(bool value) {
    for (const Unit& unit : units_)
        if (is_selected(unit))
            vz_disk::write_cell(*unit.drive, write_began_, cells_written_ - 1, value);
}

void VzDiskController::serialize(Archive& archive) {
    archive.field("latch", latch_);
    archive.field("shift_register", shift_register_);
    archive.field("flip_flop", flip_flop_);
    archive.recent("read_to", read_to_, now());
    archive.recent("cell_began", cell_began_, now());
    archive.recent("write_began", write_began_, now());
    archive.field("cells_written", cells_written_);
}

} // namespace wirewrap
