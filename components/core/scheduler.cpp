#include "components/core/scheduler.hpp"

namespace wirewrap {

void Scheduler::fire_until(Time time) {
    while (next_ != nullptr && next_due_ <= time) {
        Event& event = *next_;
        now_ = next_due_;
        event.cancel();
        event.action_();
    }
}

void Scheduler::reschedule() {
    next_ = nullptr;
    next_due_ = never;
    for (Event* event : events_) {
        if (event->due_ < next_due_) {
            next_ = event;
            next_due_ = event->due_;
        }
    }
    deadline_ = std::min(deadline_, next_due_);
}

Event::Event(Scheduler& scheduler, std::function<void()> action)
    : scheduler_(scheduler), action_(std::move(action)) {
    scheduler_.events_.push_back(this);
}

Event::~Event() {
    std::erase(scheduler_.events_, this);
    scheduler_.reschedule();
}

void Event::at(Time time) {
    due_ = std::max(time, scheduler_.now());
    scheduler_.reschedule();
}

} // namespace wirewrap
