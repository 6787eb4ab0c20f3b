#include "components/host/signals.hpp"

#include <array>
#include <csignal>
#include <unistd.h>
#include <vector>

namespace wirewrap {

namespace {

// A signal handler can reach nothing but globals.
volatile std::sig_atomic_t stop_signal_received = 0;
volatile std::sig_atomic_t suspend_signal_received = 0;
std::array<struct sigaction, NSIG> earlier_signal_actions;

constexpr std::array fault_signals{SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGSYS};
constexpr std::array write_fault_signals{SIGPIPE, SIGXFSZ};

std::vector<int> stop_signals() {
    std::vector<int> signals{SIGINT,  SIGTERM, SIGHUP,    SIGQUIT, SIGUSR1, SIGUSR2,
                             SIGALRM, SIGXCPU, SIGVTALRM, SIGIO,   SIGPWR,  SIGSTKFLT};
    // A profiler has its own use for this one.
    if (earlier_signal_actions[SIGPROF].sa_handler == SIG_DFL)
        signals.push_back(SIGPROF);
    for (int signal = SIGRTMIN; signal <= SIGRTMAX; ++signal)
        signals.push_back(signal);
    return signals;
}

void note_stop_signal(int /*signal*/) {
    stop_signal_received = 1;
    ::alarm(1);
}

void note_suspend_signal(int /*signal*/) {
    suspend_signal_received = 1;
}

/// After a true fault nothing in memory can be trusted, so only one that was sent is survived.
void note_fault_signal(int signal, siginfo_t* info, void* /*context*/) {
    if (info->si_code <= SI_USER && info->si_pid != ::getpid())
        return note_stop_signal(signal);
    ::sigaction(signal, &earlier_signal_actions[signal], nullptr);
    // These come again by themselves, with their address, when the instruction is retried.
    if (info->si_code <= SI_USER || (signal != SIGSEGV && signal != SIGBUS))
        ::raise(signal);
}

void handle_signal(int signal, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = signal == SIGALRM ? 0 : SA_RESTART;
    ::sigaction(signal, &action, nullptr);
}

} // namespace

StopSignals::StopSignals() {
    stop_signal_received = 0;
    suspend_signal_received = 0;
    for (int signal = 1; signal < NSIG; ++signal)
        ::sigaction(signal, nullptr, &earlier_signal_actions[signal]);
    for (const int signal : stop_signals())
        handle_signal(signal, note_stop_signal);
    for (const int signal : write_fault_signals)
        handle_signal(signal, SIG_IGN);
    handle_signal(SIGTSTP, note_suspend_signal);
    struct sigaction on_fault {};
    on_fault.sa_sigaction = note_fault_signal;
    on_fault.sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK;
    for (const int signal : fault_signals)
        ::sigaction(signal, &on_fault, nullptr);
}

StopSignals::~StopSignals() {
    if (received()) {
        handle_signal(SIGALRM, SIG_IGN);
        ::alarm(0);
    }
    for (int signal = 1; signal < NSIG; ++signal)
        ::sigaction(signal, &earlier_signal_actions[signal], nullptr);
    stop_signal_received = 0;
    suspend_signal_received = 0;
}

bool StopSignals::received() {
    return stop_signal_received != 0;
}

bool StopSignals::suspension_asked() {
    return suspend_signal_received != 0;
}

void StopSignals::suspend() {
    suspend_signal_received = 0;
    handle_signal(SIGTSTP, SIG_DFL);
    ::raise(SIGTSTP);
    handle_signal(SIGTSTP, note_suspend_signal);
}

void throw_if_stop_signal() {
    if (StopSignals::received())
        throw Quit{};
}

} // namespace wirewrap
