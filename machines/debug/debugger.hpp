#pragma once

#include "machines/debug/breakpoint_checker.hpp"
#include "machines/debug/frame_events.hpp"
#include "machines/debug/goals.hpp"
#include "machines/debug/profile.hpp"
#include "machines/debug/sound_scope.hpp"
#include "machines/debug/trace.hpp"

#include <utility>

namespace wirewrap {

class History;

/// Why the machine stopped.
struct Stop {
    enum class Reason : u8 { goal, breakpoint, start_of_history };

    Reason reason = Reason::goal;
    Hit hit = {};
};

/// The one model behind the commands, the window's views and the remote stub. It takes hold of the
/// machine only while it has something to watch for, and it only ever looks. A goal, a trace and a
/// profile need single steps; breakpoints rely on traps, and leave the CPU its speed.
class Debugger final : private Supervisor {
public:
    Debugger() = default;
    ~Debugger() override { detach(); }
    Debugger(const Debugger&) = delete;
    Debugger& operator=(const Debugger&) = delete;

    /// Symbols and breakpoints carry over from one machine to the next.
    void attach(Machine& machine);
    void detach();
    Machine& machine() const { return *machine_; }

    const SymbolTable& symbols() const { return symbols_; }
    /// Breakpoints follow their symbols.
    void set_symbols(const std::string& source, std::vector<Symbol> symbols,
                     std::vector<SourceLine> lines = {});
    void clear_symbols();
    /// Throws Error if the text is wrong.
    i64 evaluate(std::string_view expression) const;

    const std::vector<Breakpoint>& breakpoints() const { return breakpoints_.all(); }
    /// These throw Error for a wrong place, condition or number.
    const Breakpoint& add_breakpoint(Trigger trigger, std::string place,
                                     std::string condition = {});
    void remove_breakpoint(int number);
    void enable_breakpoint(int number, bool enabled);

    /// Prepares to run on, past any breakpoint on this instruction, until the goal if there is one.
    /// Whoever runs the frames then finds one cut short, and calls take_stop().
    void resume(Goal goal = {});
    void abandon_goal();
    /// The next attempt to run will stop at once.
    bool stop_is_due() const { return due_ && due_at_ == machine_->now(); }
    std::optional<Stop> take_stop() { return std::exchange(stop_, std::nullopt); }

    /// These move the machine at once.
    Stop step_back(History& history, u64 count);
    Stop run_back(History& history);

    /// Replaces the trace; an empty path ends it. Throws Error if a file cannot be written.
    void trace_to(const std::filesystem::path& path);
    void flush_trace();

    void start_profile();
    void stop_profile();
    /// Null if none was started.
    const Profile* profile() const { return profile_.get(); }

    /// Expressions to show whenever the machine stops. They are worked out anew each time.
    const std::vector<std::string>& watch_list() const { return watch_list_; }
    /// These throw Error for a wrong expression or number. Numbers start at 1.
    void add_watch(std::string expression);
    void remove_watch(std::size_t number);

    /// Port writes, interrupts and sound, which cannot be seen after the event.
    void record_activity(bool on);
    /// Null unless activity is being recorded.
    const FrameEventLog* frame_events() const { return frame_events_ ? &*frame_events_ : nullptr; }
    const SoundScope* sound_scope() const { return sound_scope_ ? &*sound_scope_ : nullptr; }

    void reset_stopwatch() { stopwatch_start_ = machine_->now(); }
    Time stopwatch() const { return machine_->now() - stopwatch_start_; }

private:
    struct Position {
        Time time{-1};
        u16 pc = 0;

        bool operator==(const Position&) const = default;
    };

    bool before_step() override;
    void after_step(Z80::Step step) override;
    bool relies_on_traps() const override { return !single_stepping_; }

    Position position() const { return {machine_->now(), machine_->cpu().registers().pc}; }
    void renew_checker();
    void update_supervision();
    void halt(const Stop& stop);
    Stop arrive(History& history, Time time, const Stop& stop);

    Machine* machine_ = nullptr;
    SymbolTable symbols_;
    Breakpoints breakpoints_;
    std::vector<std::string> watch_list_;
    bool recording_activity_ = false;
    std::optional<FrameEventLog> frame_events_;
    std::optional<SoundScope> sound_scope_;
    std::optional<BreakpointChecker> checker_;
    bool single_stepping_ = false;
    Goal goal_;
    std::optional<Trace> trace_;
    std::unique_ptr<Profile> profile_;
    bool profiling_ = false;
    Time stopwatch_start_;

    TakenStep step_;
    Time step_start_;
    Bank step_bank_;
    std::optional<Stop> due_; // met in the last step; the next one is refused
    Time due_at_;
    std::optional<Stop> stop_;
    Position passed_; // where an execution breakpoint must not stop the machine again
};

} // namespace wirewrap
