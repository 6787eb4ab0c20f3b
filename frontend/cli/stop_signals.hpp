#pragma once

namespace wirewrap {

/// While it lives, SIGINT, SIGTERM and SIGHUP ask the program to quit instead of killing it, so
/// that pending changes are written. A closed pipe or a full quota is an error, not a death.
class StopSignals {
public:
    StopSignals();
    ~StopSignals();
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;

    static bool received();
};

} // namespace wirewrap
