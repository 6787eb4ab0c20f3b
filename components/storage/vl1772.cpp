#include "components/storage/vl1772.hpp"

#include "components/storage/floppy_drive.hpp"

namespace wirewrap {

namespace {

enum Vl1772Register : u8 { fdc_command, fdc_track, fdc_sector, fdc_data };

constexpr u8 fdc_force_interrupt = 0xD0;
constexpr int spin_up_turns = 6;
constexpr int search_turns = 5;
constexpr int motor_idle_turns = 10;
constexpr int settle_milliseconds = 15;
constexpr std::array step_milliseconds{6, 12, 2, 3};
constexpr int fdc_cycles_per_millisecond = 8000;

} // namespace

PartType Vl1772::declare() {
    return Declare<Vl1772>("vl1772", "VL1772 or WD1772 floppy disk controller, in double density.")
        .clock("8 MHz gives the data sheet's step and settling times")
        .part("drive", "The floppy_drive that it controls")
        .output("intrq", &Vl1772::intrq_, "High when a command has ended")
        .output("drq", &Vl1772::drq_, "High while the data register needs service")
        .port("A1..A0: status or command, track, sector, data. A2 of a write chooses the side");
}

Vl1772::Vl1772(const PartContext& context)
    : Part(context), drive_(context.part<FloppyDrive>("drive")), clock_(context.clock()) {}

void Vl1772::reset() {
    index_.cancel();
    finish();
    intrq_.set(0);
    drq_.set(0);
    drive_.set_motor(false);
    // The chip leaves reset with a restore, which is over before any firmware can look.
    while (!drive_.at_track_zero())
        drive_.step(-1);
    command_ = track_ = faults_ = side_ = motor_turns_ = 0;
    sector_ = 1;
}

Vl1772::Operation Vl1772::operation() const {
    switch (command_ & 0xF0) {
    case 0x00: return Operation::restore;
    case 0x10: return Operation::seek;
    case 0x80:
    case 0x90: return Operation::read_sector;
    case 0xA0:
    case 0xB0: return Operation::write_sector;
    case 0xC0: return Operation::read_address;
    case 0xD0: return Operation::force_interrupt;
    case 0xE0: return Operation::read_track;
    case 0xF0: return Operation::write_track;
    default: return Operation::step;
    }
}

u8 Vl1772::status() const {
    u8 bits = faults_ | (phase_ != Phase::idle ? busy : 0) | (drive_.motor() ? motor_on : 0);
    if (!moves_head() && operation() != Operation::force_interrupt)
        return bits | (drq_.high() ? data_request : 0);
    bits |= drive_.index() ? index_pulse : 0;
    bits |= drive_.at_track_zero() ? track_zero : 0;
    bits |= motor_turns_ >= spin_up_turns ? spun_up : 0;
    return bits | (drive_.senses_protection() ? write_protected : 0);
}

u8 Vl1772::peek(u32 address) const {
    switch (address & 3) {
    case fdc_command: return status();
    case fdc_track: return track_;
    case fdc_sector: return sector_;
    default: return data_;
    }
}

u8 Vl1772::read(u32 address) {
    const u8 value = peek(address);
    if (phase_ != Phase::idle)
        drive_.note_use();
    if ((address & 3) == fdc_data)
        drq_.set(0);
    else if ((address & 3) == fdc_command)
        intrq_.set(operation() == Operation::force_interrupt && bit(command_, 3));
    return value;
}

void Vl1772::write(u32 address, u8 value) {
    side_ = bit(address, 2);
    switch (address & 3) {
    case fdc_command:
        if ((value & 0xF0) == fdc_force_interrupt)
            force_interrupt(value);
        else if (phase_ == Phase::idle)
            start(value);
        break;
    case fdc_track: track_ = value; break;
    case fdc_sector: sector_ = value; break;
    default: data_ = value; drq_.set(0);
    }
}

void Vl1772::start(u8 command) {
    const bool needs_spin_up = !drive_.motor() && !bit(command, 3);
    command_ = command;
    faults_ = 0;
    intrq_.set(0);
    drq_.set(0);
    start_motor();
    if (needs_spin_up)
        phase_ = Phase::spinning_up;
    else
        execute();
}

void Vl1772::force_interrupt(u8 command) {
    timer_.cancel();
    phase_ = Phase::idle;
    command_ = command;
    faults_ = 0;
    drq_.set(0);
    intrq_.set(bit(command, 3));
    start_motor();
}

void Vl1772::start_motor() {
    turns_ = 0;
    drive_.set_motor(true);
    index_.at(now() - drive_.angle_at(now()) + drive_.turn_time());
}

/// Every time-out counts index pulses, so an empty drive stays busy and its motor stays on.
void Vl1772::on_index() {
    index_.after(drive_.turn_time());
    if (!drive_.spinning())
        return;
    motor_turns_ = std::min(motor_turns_ + 1, spin_up_turns);
    turns_ = std::min(turns_ + 1, motor_idle_turns);
    if (operation() == Operation::force_interrupt && bit(command_, 2))
        intrq_.set(1);

    if (phase_ == Phase::idle && turns_ == motor_idle_turns) {
        index_.cancel();
        drive_.set_motor(false);
        motor_turns_ = 0;
    } else if (phase_ == Phase::spinning_up && motor_turns_ == spin_up_turns) {
        execute();
    } else if (phase_ == Phase::awaiting_index) {
        start_track();
    } else if (phase_ >= Phase::finding_id && phase_ <= Phase::finding_data &&
               turns_ >= search_turns) {
        finish(not_found);
    }
}

void Vl1772::on_timer() {
    if (phase_ == Phase::stepping && operation() == Operation::step)
        end_stepping();
    else if (phase_ == Phase::stepping)
        step_head();
    else if (phase_ == Phase::settling)
        start_transfer();
    else
        on_byte();
}

void Vl1772::execute() {
    if (!moves_head()) {
        bit(command_, 2) ? settle() : start_transfer();
        return;
    }
    if (operation() == Operation::restore) {
        track_ = 0xFF;
        data_ = 0;
    } else if (command_ >= 0x40) {
        inwards_ = !bit(command_, 5);
    }
    step_head();
}

void Vl1772::step_head() {
    const bool seeking = operation() != Operation::step;
    if (seeking && track_ == data_)
        return end_stepping();
    if (seeking)
        inwards_ = data_ > track_;
    if (seeking || bit(command_, 4))
        track_ += inwards_ ? 1 : -1;
    if (!inwards_ && drive_.at_track_zero()) {
        track_ = 0;
        return end_stepping();
    }
    drive_.step(inwards_ ? 1 : -1);
    wait(Phase::stepping, step_milliseconds[command_ & 3]);
}

void Vl1772::end_stepping() {
    // Even a command with nothing to do shows busy for a moment, and programs wait to see it.
    constexpr Cycles shortest_command{800};
    if (bit(command_, 2)) {
        settle();
    } else if (phase_ == Phase::stepping) {
        finish();
    } else {
        phase_ = Phase::ending;
        timer_.after(clock_.time_of(shortest_command));
    }
}

void Vl1772::settle() {
    wait(Phase::settling, settle_milliseconds);
}

void Vl1772::wait(Phase phase, int milliseconds) {
    phase_ = phase;
    timer_.after(clock_.time_of(Cycles{milliseconds * fdc_cycles_per_millisecond}));
}

void Vl1772::finish(u8 faults) {
    timer_.cancel();
    faults_ |= faults;
    phase_ = Phase::idle;
    turns_ = 0;
    intrq_.set(1);
}

void Vl1772::serialize(Archive& archive) {
    archive.field("index", index_);
    archive.field("timer", timer_);
    archive.field("command", command_);
    archive.field("track", track_);
    archive.field("sector", sector_);
    archive.field("data", data_);
    archive.field("faults", faults_);
    archive.field("side", side_, 0, 1);
    archive.field("inwards", inwards_);
    archive.field("phase", phase_, Phase::idle, Phase::ending);
    archive.field("motor_turns", motor_turns_, 0, spin_up_turns);
    archive.field("turns", turns_, 0, motor_idle_turns);
    archive.field("syncs", syncs_, 0, 3);
    archive.field("count", count_, 0, 1 << 24);
    archive.field("crc", crc_);
    archive.field("id", id_);
    archive.field("crc_low_due", crc_low_due_);
}

} // namespace wirewrap
