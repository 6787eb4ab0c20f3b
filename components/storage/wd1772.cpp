#include "components/storage/wd1772.hpp"

#include "components/storage/floppy_drive.hpp"

namespace wirewrap {

namespace {

enum Wd1772Register : u8 { fdc_command, fdc_track, fdc_sector, fdc_data };

constexpr u8 fdc_step_in = 0x40;
constexpr u8 fdc_step_out = 0x60;
constexpr u8 fdc_force_interrupt = 0xD0;
constexpr int spin_up_turns = 6;
constexpr int search_turns = 5;
constexpr int motor_idle_turns = 10;
constexpr int settle_milliseconds = 15;
constexpr std::array step_milliseconds{6, 12, 2, 3};
constexpr int fdc_cycles_per_millisecond = 8000;

} // namespace

PartType Wd1772::declare() {
    return declare_as<Wd1772>("wd1772",
                              "WD1772 or VL1772 floppy disk controller, in double density.",
                              "A1..A0: status or command, track, sector, data");
}

Wd1772::Wd1772(const PartContext& context)
    : Part(context), drive_(context.part<FloppyDrive>("drive")), clock_(context.clock()) {}

void Wd1772::reset() {
    index_.cancel();
    finish();
    intrq_.set(0);
    drq_.set(0);
    drive_.set_motor(false);
    // The chip leaves reset with a restore, which is over before any firmware can look.
    while (!drive_.at_track_zero())
        drive_.step(-1);
    command_ = track_ = faults_ = motor_turns_ = 0;
    shows_head_status_ = true;
    sector_ = 1;
}

int Wd1772::side() const {
    return drive_.selected_side();
}

Wd1772::Operation Wd1772::operation() const {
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

u8 Wd1772::status() const {
    u8 bits = faults_ | (phase_ != Phase::idle ? busy : 0) | (drive_.motor() ? motor_on : 0);
    if (!shows_head_status_)
        return bits | (drq_.high() ? data_request : 0);
    bits |= drive_.index() ? index_pulse : 0;
    bits |= drive_.at_track_zero() ? track_zero : 0;
    bits |= motor_turns_ >= spin_up_turns ? spun_up : 0;
    return bits | (drive_.senses_protection() ? write_protected : 0);
}

u8 Wd1772::peek(u32 address) const {
    switch (address & 3) {
    case fdc_command: return status();
    case fdc_track: return track_;
    case fdc_sector: return sector_;
    default: return data_;
    }
}

u8 Wd1772::read(u32 address) {
    const u8 value = peek(address);
    if (phase_ != Phase::idle)
        drive_.note_use();
    if ((address & 3) == fdc_data)
        drq_.set(0);
    else if ((address & 3) == fdc_command)
        intrq_.set(operation() == Operation::force_interrupt && has(at_once));
    return value;
}

void Wd1772::write(u32 address, u8 value) {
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

void Wd1772::start(u8 command) {
    const bool needs_spin_up = !drive_.motor() && (command & skip_spin_up) == 0;
    command_ = command;
    shows_head_status_ = moves_head();
    faults_ = 0;
    intrq_.set(0);
    drq_.set(0);
    start_motor();
    if (needs_spin_up)
        phase_ = Phase::spinning_up;
    else
        execute();
}

/// Ending a command clears BUSY and leaves the other bits. With none to end, the status is renewed.
void Wd1772::force_interrupt(u8 command) {
    if (phase_ == Phase::idle) {
        shows_head_status_ = true;
        faults_ = 0;
        drq_.set(0);
    }
    timer_.cancel();
    phase_ = Phase::idle;
    command_ = command;
    intrq_.set(has(at_once));
    start_motor();
}

void Wd1772::start_motor() {
    turns_ = 0;
    drive_.set_motor(true);
    index_.at(now() - drive_.angle_at(now()) + drive_.turn_time());
}

/// Every time-out counts index pulses, so an empty drive stays busy and its motor stays on.
void Wd1772::on_index() {
    index_.after(drive_.turn_time());
    if (!drive_.spinning())
        return;
    motor_turns_ = std::min(motor_turns_ + 1, spin_up_turns);
    turns_ = std::min(turns_ + 1, motor_idle_turns);
    if (operation() == Operation::force_interrupt && has(at_each_index))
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

void Wd1772::on_timer() {
    if (phase_ == Phase::stepping && operation() == Operation::step)
        end_stepping();
    else if (phase_ == Phase::stepping)
        step_head();
    else if (phase_ == Phase::settling)
        start_transfer();
    else
        on_byte();
}

void Wd1772::execute() {
    if (!moves_head()) {
        has(settle_first) ? settle() : start_transfer();
        return;
    }
    if (operation() == Operation::restore) {
        track_ = 0xFF;
        data_ = 0;
    } else if (command_ >= fdc_step_in) {
        inwards_ = command_ < fdc_step_out;
    }
    step_head();
}

void Wd1772::step_head() {
    const bool seeking = operation() != Operation::step;
    if (seeking && track_ == data_)
        return end_stepping();
    if (seeking)
        inwards_ = data_ > track_;
    if (seeking || has(update_track))
        track_ += inwards_ ? 1 : -1;
    if (!inwards_ && drive_.at_track_zero()) {
        track_ = 0;
        return end_stepping();
    }
    drive_.step(inwards_ ? 1 : -1);
    wait(Phase::stepping, step_milliseconds[command_ & step_rate]);
}

void Wd1772::end_stepping() {
    // Even a command with nothing to do shows busy for a moment, and programs wait to see it.
    constexpr Cycles shortest_command{800};
    if (has(verify)) {
        settle();
    } else if (phase_ == Phase::stepping) {
        finish();
    } else {
        phase_ = Phase::ending;
        timer_.after(clock_.time_of(shortest_command));
    }
}

void Wd1772::settle() {
    wait(Phase::settling, settle_milliseconds);
}

void Wd1772::wait(Phase phase, int milliseconds) {
    phase_ = phase;
    timer_.after(clock_.time_of(Cycles{milliseconds * fdc_cycles_per_millisecond}));
}

void Wd1772::finish(u8 faults) {
    timer_.cancel();
    faults_ |= faults;
    phase_ = Phase::idle;
    turns_ = 0;
    intrq_.set(1);
}

void Wd1772::serialize(Archive& archive) {
    archive.field("index", index_);
    archive.field("timer", timer_);
    archive.field("command", command_);
    archive.field("track", track_);
    archive.field("sector", sector_);
    archive.field("data", data_);
    archive.field("faults", faults_);
    if (archive.version() >= 2)
        archive.field("shows_head_status", shows_head_status_);
    else
        shows_head_status_ = moves_head() || operation() == Operation::force_interrupt;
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
