#pragma once

#include "components/storage/media_slot.hpp"

namespace wirewrap {

class Machine;
class Supervisor;

/// Takes the debugger off a machine while it lives.
class Unsupervised {
public:
    explicit Unsupervised(Machine& machine);
    ~Unsupervised();
    Unsupervised(const Unsupervised&) = delete;
    Unsupervised& operator=(const Unsupervised&) = delete;

private:
    Machine& machine_;
    Supervisor* supervisor_;
};

/// Runs `action`, which may run the machine, and then puts the machine and its media back as they
/// were. Nothing reaches the host meanwhile, and only the last frame's sound is lost.
void trial_run(Machine& machine, const std::function<void()>& action);

} // namespace wirewrap
