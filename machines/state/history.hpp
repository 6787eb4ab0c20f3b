#pragma once

#include "machines/machine.hpp"
#include "machines/media/media_set.hpp"
#include "machines/state/shared_state.hpp"

#include <deque>

namespace wirewrap {

/// A machine's recent past: checkpoints, and the input between them. Any moment is reached by
/// running again from the checkpoint before it. If the machine is run other than through its
/// History, the past is forgotten.
class History {
public:
    /// With the allocator's slack and a state being unpacked, this stays within 64 MB.
    static constexpr std::size_t default_budget = std::size_t{52} << 20;

    History(Machine& machine, MediaSet& media, std::size_t budget = default_budget);
    ~History();
    History(const History&) = delete;
    History& operator=(const History&) = delete;

    /// As Machine::run_frame.
    bool run_frame();

    /// How far `rewind` can go.
    u64 frames_kept();
    /// Goes to the start of the frame that many before this one, and forgets what came after.
    void rewind(u64 frames);

    /// The earliest moment that is kept.
    Time start();
    /// Goes to a moment between two steps. What came after it happens again, with the same input
    /// and pokes, unless something new is done to the machine first.
    void go_to(Time time);
    /// Runs from the last checkpoint before `end` up to `end`, shown to `observer` instead of the
    /// supervisor. Returns where it began. `end` must be after start().
    Time replay_before(Time end, Supervisor& observer);
    /// Whether the machine is going over old ground.
    bool retracing() const { return machine_.now() < present_ && !edited(); }

    std::size_t size_in_bytes() const;

private:
    struct Checkpoint {
        Time time;
        u64 frame;
        u64 next_input; // counted from the first that was ever logged
        bool edit;      // running up to it would not give it, so it cannot be dropped
        SharedState state;
        MediaSnapshot media;
    };

    struct LoggedInput {
        Time time;
        HostInput input;
    };

    void begin_anew();
    void check_continuity();
    bool edited() const;
    void mark_unedited();
    void log(const HostInput& input);
    void take_checkpoint(bool edit);
    void keep_present();
    void forget_future();
    void trim();
    void drop(std::size_t index);

    std::size_t checkpoints_up_to(Time time) const;
    void restore(const Checkpoint& checkpoint);
    void repeat_inputs();
    bool retrace(Time limit);
    void replay(const Checkpoint& from, Time end, Supervisor* observer);
    void travel_to(Time time);

    Machine& machine_;
    MediaSet& media_;
    std::size_t budget_;
    std::size_t checkpoint_bytes_ = 0;

    std::deque<Checkpoint> checkpoints_;
    std::deque<LoggedInput> inputs_;
    u64 first_input_ = 0;
    u64 next_input_ = 0;            // the first that the machine has not had
    std::deque<Time> frame_starts_; // the first may be in the middle of its frame
    u64 first_frame_ = 0;
    Time present_; // the furthest that the machine has run

    // As History last left the machine.
    Time seen_time_;
    u64 seen_disturbances_ = 0;
    Z80Registers seen_registers_;
};

} // namespace wirewrap
