#include "frontend/cli/stop_signals.hpp"

#include <csignal>
#include <initializer_list>

namespace wirewrap {

namespace {

// A signal handler can reach nothing but a global.
volatile std::sig_atomic_t stop_signal_received = 0;

void note_stop_signal(int /*signal*/) {
    stop_signal_received = 1;
}

void handle_signals(void (*on_stop)(int), void (*on_write_fault)(int)) {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP})
        std::signal(signal, on_stop);
    for (const int signal : {SIGPIPE, SIGXFSZ})
        std::signal(signal, on_write_fault);
}

} // namespace

StopSignals::StopSignals() {
    stop_signal_received = 0;
    handle_signals(note_stop_signal, SIG_IGN);
}

StopSignals::~StopSignals() {
    handle_signals(SIG_DFL, SIG_DFL);
}

bool StopSignals::received() {
    return stop_signal_received != 0;
}

} // namespace wirewrap
