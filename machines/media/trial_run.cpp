#include "machines/media/trial_run.hpp"

#include "machines/machine.hpp"

namespace wirewrap {

Unsupervised::Unsupervised(Machine& machine)
    : machine_(machine), supervisor_(machine.supervisor()) {
    machine_.supervise(nullptr);
}

Unsupervised::~Unsupervised() {
    machine_.supervise(supervisor_);
}

void trial_run(Machine& machine, const std::function<void()>& action) {
    Scheduler& scheduler = machine.board().scheduler();
    const Unsupervised unsupervised(machine);
    const bool was_replaying = scheduler.replaying();
    const MachineState state = machine.save();
    std::vector<std::pair<MediaSlot*, SharedMedium>> media;
    for (MediaSlot* slot : machine.board().all<MediaSlot>())
        media.emplace_back(slot, slot->medium());

    scheduler.set_replaying(true);
    action();
    for (const auto& [slot, medium] : media)
        slot->restore(medium);
    machine.load(state);
    scheduler.set_replaying(was_replaying);
}

} // namespace wirewrap
