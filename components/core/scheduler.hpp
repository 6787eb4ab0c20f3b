#pragma once

#include "components/core/time.hpp"

#include <algorithm>
#include <functional>
#include <vector>

namespace wirewrap {

class Event;

/// The timeline. The CPU leads: it runs to the deadline, and moves `now` forward before it touches
/// any device, so a part always sees events and accesses in their true order.
class Scheduler {
public:
    explicit Scheduler(Frequency rate) : rate_(rate) {}
    Scheduler(const Scheduler&) = delete;
    Scheduler& operator=(const Scheduler&) = delete;

    Frequency rate() const { return rate_; }
    Time now() const { return now_; }

    Clock clock(Frequency frequency) const { return {frequency, rate_}; }
    Time microseconds(i64 count) const { return clock({1'000'000}).time_of(Cycles{count}); }
    double seconds(Time time) const { return static_cast<double>(time.count) / rate_.hertz(); }

    /// Moves to `time`, firing every event due on the way.
    void advance_to(Time time) {
        if (time >= next_due_) [[unlikely]]
            fire_until(time);
        now_ = time;
    }

    /// Starts a stretch in which the CPU may run undisturbed: to the next event, or to `limit`.
    void open_slice(Time limit) { deadline_ = std::min(limit, next_due_); }
    /// Makes the CPU look up after its current instruction.
    void close_slice() { deadline_ = Time{}; }
    Time deadline() const { return deadline_; }

    /// Sets the time without firing anything, for loading a state.
    void restore(Time time) { now_ = time; }

    /// Notes a change that running the machine again would not repeat, such as a poke, a new disk
    /// or a byte from the host. Rewind takes a fresh checkpoint after one.
    void disturb() { ++disturbances_; }
    u64 disturbances() const { return disturbances_; }
    /// True while rewind runs the past again: a part must not send to the host or take from it.
    bool replaying() const { return replaying_; }
    void set_replaying(bool replaying) { replaying_ = replaying; }

private:
    friend class Event;

    void fire_until(Time time);
    void reschedule();

    Time deadline_;
    Time now_;
    Time next_due_ = never;
    Event* next_ = nullptr;
    Frequency rate_;
    std::vector<Event*> events_;
    u64 disturbances_ = 0;
    bool replaying_ = false;
};

/// A wake-up that a part books. Events due together fire in the order they were constructed.
class Event {
public:
    Event(Scheduler& scheduler, std::function<void()> action);
    ~Event();
    Event(const Event&) = delete;
    Event& operator=(const Event&) = delete;

    /// Replaces any earlier booking. A time in the past means now.
    void at(Time time);
    void after(Time delay) { at(scheduler_.now() + delay); }
    void cancel() { at(never); }

    Time due() const { return due_; }
    bool pending() const { return due_ != never; }

private:
    friend class Scheduler;

    Scheduler& scheduler_;
    std::function<void()> action_;
    Time due_ = never;
};

} // namespace wirewrap
