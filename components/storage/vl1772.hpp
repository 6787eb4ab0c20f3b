#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

class FloppyDrive;
struct Track;

/// The VL1772 (WD1772) floppy controller in double density. It meets the track a byte at a time,
/// as the disk turns. vl1772.cpp has the registers, motor and stepper, and vl1772_transfer.cpp
/// what happens under the head.
class Vl1772 : public Part, public BusPort {
public:
    static PartType declare();
    explicit Vl1772(const PartContext& context);

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void reset() override;
    void serialize(Archive& archive) override;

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

    Operation operation() const;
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
    u8 side_ = 0;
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
