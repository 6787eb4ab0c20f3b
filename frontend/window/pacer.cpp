#include "frontend/window/pacer.hpp"

#include <cmath>

namespace wirewrap {

HostTime Pacer::advance(HostTime now, double seconds) {
    due_ += std::chrono::round<HostClock::duration>(std::chrono::duration<double>(seconds));
    if (now - due_ > longest_catch_up)
        due_ = now;
    return due_;
}

void SpeedMeter::add(HostTime now, double machine_seconds) {
    machine_seconds_ += machine_seconds;
    const double host_seconds = std::chrono::duration<double>(now - start_).count();
    if (host_seconds < 1)
        return;
    percent_ = static_cast<int>(std::lround(100 * machine_seconds_ / host_seconds));
    restart(now);
}

void SpeedMeter::restart(HostTime now) {
    start_ = now;
    machine_seconds_ = 0;
}

} // namespace wirewrap
