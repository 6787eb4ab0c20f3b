#pragma once

namespace wirewrap {

/// Unwinds whatever is running when the user quits. It is no fault, so no std::exception.
struct Quit {};

/// While it lives, a signal that would end the program asks it to quit instead, so that pending
/// changes are written. From a second later, any system call that is still waiting fails with
/// EINTR. A closed pipe or a full quota is an error, not a death.
class StopSignals {
public:
    StopSignals();
    ~StopSignals();
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;

    static bool received();
    /// Whether Ctrl-Z is waiting to be obeyed, which `suspend` does.
    static bool suspension_asked();
    /// Returns when the process is continued.
    static void suspend();
};

/// For a loop that may run long. Throws Quit.
void throw_if_stop_signal();

} // namespace wirewrap
