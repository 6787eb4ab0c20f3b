// How much of its speed a machine keeps while the debugger waits: debugger_speed PROBES_FOLDER
// One machine for each case runs the same busy probe. They take short turns, so that a loaded host
// slows them all alike.

#include "machines/debug/debugger.hpp"
#include "machines/machine_factory.hpp"
#include "machines/state/history.hpp"

#include <ctime>

namespace {

using namespace wirewrap;

constexpr int frames_a_turn = 50;
constexpr int turns = 40;

struct Workload {
    const char* machine;
    const char* probe;
    const char* unused_variable; ///< in the same 1K as those that it uses
};

struct Case {
    const char* name;
    bool breakpoint = false;
    bool watchpoints = false;
    bool history = false;
    bool activity = false;
};

constexpr Workload workloads[] = {{"sam", "sam/bench_busy.rom", "0x4010"},
                                  {"sam", "sam/bench_samples.rom", "0x4010"},
                                  {"vz300", "vz/bench_busy.rom", "0x7810"}};

constexpr Case cases[] = {{"nothing"},
                          {.name = "breakpoint", .breakpoint = true},
                          {.name = "watchpoints", .watchpoints = true},
                          {.name = "history", .history = true},
                          {.name = "activity", .activity = true}};

class Runner {
public:
    Runner(const Workload& work, const Case& chosen, const std::filesystem::path& probes)
        : machine_(MachineFactory().build(
              {.machine = work.machine, .roms = {{"rom", probes / work.probe}}})),
          media_(machine_->board()) {
        constexpr const char* beside_the_code = "0x03F0";
        // A probe starts by copying itself, over the watched bytes.
        for (int frame = 0; frame < frames_a_turn; ++frame)
            machine_->run_frame();
        debugger_.attach(*machine_);
        debugger_.record_activity(chosen.activity);
        if (chosen.breakpoint)
            debugger_.add_breakpoint(Trigger::execute, beside_the_code);
        if (chosen.watchpoints) {
            debugger_.add_breakpoint(Trigger::access, work.unused_variable);
            debugger_.add_breakpoint(Trigger::access, beside_the_code);
        }
        if (chosen.history)
            history_.emplace(*machine_, media_);
    }

    double seconds_for_a_turn() {
        const std::clock_t start = std::clock();
        for (int frame = 0; frame < frames_a_turn; ++frame)
            if (!(history_ ? history_->run_frame() : machine_->run_frame()))
                throw Error("a breakpoint was met");
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }

private:
    std::unique_ptr<Machine> machine_;
    MediaSet media_;
    std::optional<History> history_;
    Debugger debugger_;
};

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        fmt::print(stderr, "usage: debugger_speed PROBES_FOLDER\n");
        return 2;
    }
    for (const Workload& work : workloads) {
        std::deque<Runner> runners;
        for (const Case& chosen : cases)
            runners.emplace_back(work, chosen, argv[1]);
        std::vector<double> seconds(runners.size());
        for (int turn = 0; turn < turns; ++turn)
            for (std::size_t i = 0; i < runners.size(); ++i)
                seconds[i] += runners[i].seconds_for_a_turn();
        fmt::print("{}: {:.0f} frames a second", work.probe, turns * frames_a_turn / seconds[0]);
        for (std::size_t i = 1; i < runners.size(); ++i)
            fmt::print("; {} {:.0f}%", cases[i].name, 100 * seconds[0] / seconds[i]);
        fmt::print("\n");
    }
}
