#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

class FloppyDrive;
struct Track;

/// The WD1772 floppy controller in double density. It meets the track a byte at a time, as the disk
/// turns. wd1772.cpp has the registers, motor and stepper, and wd1772_transfer.cpp what happens
/// under the head. The chip has no side select: the drive's own pin chooses the head.
///
///     A1 A0   read     write          Commands, by their high bits
///     0  0    status   command        0 restore    1 seek       2-3 step    4-5 in    6-7 out
///     0  1    track    track          8-9 read sector           A-B write sector
///     1  0    sector   sector         C read ID    D force interrupt
///     1  1    data     data           E read track F write track
class Wd1772 : public Part, public BusPort {
public:
    static PartType declare();
    explicit Wd1772(const PartContext& context);

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void reset() override;
    void serialize(Archive& archive) override;

protected:
    template <typename Controller>
    static PartType declare_as(std::string_view name, std::string_view help,
                               std::string_view port) {
        return Declare<Controller>(name, help)
            .clock("8 MHz gives the data sheet's step and settling times")
            .part("drive", "The floppy_drive that it controls")
            .output("intrq", &Wd1772::intrq_, "High when a command has ended")
            .output("drq", &Wd1772::drq_, "High while the data register needs service")
            .port(port)
            .state_version(2);
    }

private:
    enum class Phase : u8 {
        idle,
        spinning_up,
        stepping,
        settling,
        finding_id,
        reading_id,
        finding_data,
        reading_data,
        awaiting_write,
        writing_data,
        awaiting_first_byte,
        awaiting_index,
        reading_track,
        writing_track,
        ending,
    };

    enum class Operation : u8 {
        restore,
        seek,
        step,
        read_sector,
        write_sector,
        read_address,
        read_track,
        write_track,
        force_interrupt,
    };

    enum Status : u8 {
        busy = 0x01,
        index_pulse = 0x02, // after a command that moves the head
        data_request = 0x02,
        track_zero = 0x04, // likewise
        lost_data = 0x04,
        crc_error = 0x08,
        not_found = 0x10,
        spun_up = 0x20, // likewise
        deleted_mark = 0x20,
        write_protected = 0x40,
        motor_on = 0x80,
    };

    /// The low bits of a command.
    enum Flag : u8 {
        step_rate = 0x03,     // moving the head
        verify = 0x04,        // likewise
        update_track = 0x10,  // a single step
        deleted_data = 0x01,  // writing a sector
        settle_first = 0x04,  // any transfer
        skip_spin_up = 0x08,  // all but force interrupt
        many_sectors = 0x10,  // reading or writing sectors
        at_each_index = 0x04, // force interrupt
        at_once = 0x08,       // likewise
    };

    virtual int side() const;

    Operation operation() const;
    bool has(Flag flag) const { return (command_ & flag) != 0; }
    bool moves_head() const { return operation() <= Operation::step; }
    u8 status() const;

    void start(u8 command);
    void force_interrupt(u8 command);
    void start_motor();
    void on_index();
    void on_timer();
    void execute();
    void step_head();
    void end_stepping();
    void settle();
    void wait(Phase phase, int milliseconds);
    void finish(u8 faults = 0);

    void start_transfer();
    void start_track();
    void enter(Phase phase);
    void on_byte();
    void book_byte();
    void search();
    bool take_mark();
    void find_id();
    void read_id();
    void judge_id();
    void find_data();
    void read_data();
    void await_write();
    void write_data();
    void read_track();
    void write_track();
    void end_sector();

    const Track& surface() const;
    std::size_t track_size() const;
    Time track_time() const;
    std::size_t position() const;
    std::size_t passed_position() const;
    u8 take();
    void put(u8 value, bool sync_mark = false);
    void offer(u8 value);
    u8 demand(bool another);

    FloppyDrive& drive_;
    Clock clock_;
    Event index_{scheduler(), [this] { on_index(); }};
    Event timer_{scheduler(), [this] { on_timer(); }};
    Output intrq_;
    Output drq_;

    u8 command_ = 0;
    u8 track_ = 0;
    u8 sector_ = 1;
    u8 data_ = 0;
    u8 faults_ = 0;
    bool shows_head_status_ = true; // the bits mean what they do after moving the head
    bool inwards_ = false;

    Phase phase_ = Phase::idle;
    u8 motor_turns_ = 0; // since the motor started
    u8 turns_ = 0;       // since a search began, or the last command ended
    u8 syncs_ = 0;
    int count_ = 0; // bytes into the phase
    u16 crc_ = 0;
    std::array<u8, 6> id_{}; // track, side, sector, size and CRC
    bool crc_low_due_ = false;
};

} // namespace wirewrap
