#include "machines/debug/debugger.hpp"

#include "machines/state/history.hpp"

namespace wirewrap {

namespace {

/// Notes the moment before each instruction or other whole step of a replay.
class StepFinder : public Supervisor {
public:
    explicit StepFinder(const Machine& machine) : machine_(machine) {}

    bool before_step() override {
        if (!after_prefix_)
            times.push_back(machine_.now());
        return true;
    }
    void after_step(Z80::Step step) override { after_prefix_ = step == Z80::Step::prefix; }

    std::vector<Time> times;

private:
    const Machine& machine_;
    bool after_prefix_ = false;
};

/// Notes the last moment before `origin` at which a breakpoint would have stopped a replay.
class HitFinder : public Supervisor {
public:
    HitFinder(const Machine& machine, BreakpointChecker& checker, Time origin)
        : machine_(machine), checker_(checker), origin_(origin) {}

    bool before_step() override {
        note(checker_.before_step());
        return true;
    }
    void after_step(Z80::Step step) override { note(checker_.after_step(step)); }
    bool relies_on_traps() const override { return !checker_.needs_single_steps(); }

    std::optional<Hit> hit;
    Time time;

private:
    void note(const std::optional<Hit>& met) {
        if (met && machine_.now() < origin_) {
            hit = met;
            time = machine_.now();
        }
    }

    const Machine& machine_;
    BreakpointChecker& checker_;
    Time origin_;
};

} // namespace

void Debugger::attach(Machine& machine) {
    detach();
    machine_ = &machine;
    breakpoints_.follow(machine, symbols_);
    renew_checker();
}

void Debugger::detach() {
    if (machine_ == nullptr)
        return;
    checker_.reset();
    frame_events_.reset();
    sound_scope_.reset();
    machine_->supervise(nullptr);
    machine_ = nullptr;
    goal_ = {};
    due_ = stop_ = std::nullopt;
    passed_ = {};
}

void Debugger::update_supervision() {
    single_stepping_ =
        goal_ || trace_ || profiling_ || (checker_ && checker_->needs_single_steps());
    const bool needed = single_stepping_ || checker_ || due_;
    if (machine_ != nullptr)
        machine_->supervise(needed ? this : nullptr);
}

void Debugger::renew_checker() {
    checker_.reset();
    if (machine_ == nullptr || !recording_activity_) {
        frame_events_.reset();
        sound_scope_.reset();
    } else if (!frame_events_) {
        frame_events_.emplace(*machine_);
        sound_scope_.emplace(*machine_);
    }
    if (frame_events_)
        checker_.emplace(*machine_, breakpoints_, &*frame_events_);
    else if (machine_ != nullptr && std::ranges::any_of(breakpoints(), &Breakpoint::armed))
        checker_.emplace(*machine_, breakpoints_);
    update_supervision();
}

void Debugger::set_symbols(const std::string& source, std::vector<Symbol> symbols,
                           std::vector<SourceLine> lines) {
    symbols_.set(source, std::move(symbols), std::move(lines));
    breakpoints_.follow(*machine_, symbols_);
    renew_checker();
}

void Debugger::clear_symbols() {
    symbols_.clear();
    breakpoints_.follow(*machine_, symbols_);
    renew_checker();
}

i64 Debugger::evaluate(std::string_view expression) const {
    return Expression(expression, symbols_).evaluate({*machine_});
}

const Breakpoint& Debugger::add_breakpoint(Trigger trigger, std::string place,
                                           std::string condition) {
    breakpoints_.add(trigger, std::move(place), std::move(condition), *machine_, symbols_);
    renew_checker();
    return breakpoints().back();
}

void Debugger::remove_breakpoint(int number) {
    breakpoints_.remove(number);
    renew_checker();
}

void Debugger::enable_breakpoint(int number, bool enabled) {
    breakpoints_.at(number).enabled = enabled;
    renew_checker();
}

void Debugger::resume(Goal goal) {
    goal_ = std::move(goal);
    passed_ = position();
    stop_.reset();
    // A breakpoint met by the last step of a frame has yet to be reported.
    if (due_ && due_->reason != Stop::Reason::breakpoint)
        due_.reset();
    update_supervision();
}

void Debugger::abandon_goal() {
    goal_ = {};
    update_supervision();
}

void Debugger::halt(const Stop& stop) {
    stop_ = stop;
    passed_ = position();
    if (checker_) // or it would go on listening through a rewind
        checker_->after_step(Z80::Step::instruction);
    due_.reset();
    abandon_goal();
}

bool Debugger::before_step() {
    std::optional<Stop> stop = stop_is_due() ? due_ : std::nullopt;
    if (!stop && checker_) {
        const std::optional<Hit> hit = checker_->before_step();
        if (hit && position() != passed_) {
            ++breakpoints_.at(hit->breakpoint).hits;
            stop = Stop{Stop::Reason::breakpoint, *hit};
        }
    }
    if (stop) {
        halt(*stop);
        return false;
    }

    const Z80Registers& cpu = machine_->cpu().registers();
    step_ = {.pc = cpu.pc, .sp = cpu.sp};
    step_start_ = machine_->now();
    if (profiling_)
        step_bank_ = bank_at(machine_->memory(), cpu.pc);
    if (trace_)
        trace_->write(*machine_, symbols_);
    return true;
}

void Debugger::after_step(Z80::Step step) {
    step_.kind = step;
    passed_ = {};
    if (frame_events_)
        frame_events_->after_step(step);
    if (sound_scope_)
        sound_scope_->after_step();
    if (profiling_) {
        const Time length = machine_->now() - step_start_;
        if (step == Z80::Step::halted)
            profile_->count_halted(length);
        else if (step >= Z80::Step::interrupt)
            profile_->count_interrupt(length);
        else
            profile_->count(step_bank_, step_.pc, length);
    }
    due_.reset();
    due_at_ = machine_->now();
    if (const std::optional<Hit> hit = checker_ ? checker_->after_step(step) : std::nullopt) {
        ++breakpoints_.at(hit->breakpoint).hits;
        due_ = Stop{Stop::Reason::breakpoint, *hit};
    } else if (goal_ && goal_(step_)) {
        due_ = Stop{Stop::Reason::goal};
    }
}

Stop Debugger::arrive(History& history, Time time, const Stop& stop) {
    history.go_to(time);
    due_.reset();
    resume();
    return stop;
}

Stop Debugger::step_back(History& history, u64 count) {
    for (Time end = machine_->now(); end > history.start();) {
        StepFinder finder(*machine_);
        end = history.replay_before(end, finder);
        if (count <= finder.times.size())
            return arrive(history, finder.times[finder.times.size() - count], {});
        count -= finder.times.size();
    }
    return arrive(history, history.start(), {Stop::Reason::start_of_history});
}

Stop Debugger::run_back(History& history) {
    // The log must not see the replays: it would have their port writes, but not their interrupts.
    const bool recording = recording_activity_;
    record_activity(false);
    Stop stop{Stop::Reason::start_of_history};
    Time time = history.start();
    const Time origin = machine_->now();
    for (Time end = origin; checker_ && end > time;) {
        HitFinder finder(*machine_, *checker_, origin);
        end = history.replay_before(end, finder);
        if (finder.hit) {
            stop = {Stop::Reason::breakpoint, *finder.hit};
            time = finder.time;
        }
    }
    record_activity(recording);
    return arrive(history, time, stop);
}

void Debugger::trace_to(const std::filesystem::path& path) {
    flush_trace();
    if (path.empty())
        trace_.reset();
    else
        trace_ = Trace(path);
    update_supervision();
}

void Debugger::flush_trace() {
    if (!trace_)
        return;
    // A trace that has failed is not put back, so the fault is reported once.
    Trace trace = *std::exchange(trace_, std::nullopt);
    trace.flush();
    trace_ = std::move(trace);
}

void Debugger::add_watch(std::string expression) {
    constexpr std::size_t most_watches = 256;
    if (watch_list_.size() >= most_watches)
        throw Error("the watch list has {} entries already; delete some", most_watches);
    evaluate(expression);
    watch_list_.push_back(std::move(expression));
}

void Debugger::remove_watch(std::size_t number) {
    if (number < 1 || number > watch_list_.size())
        throw Error("there is no watch {}; `watch-list` shows them", number);
    watch_list_.erase(watch_list_.begin() + static_cast<std::ptrdiff_t>(number - 1));
}

void Debugger::record_activity(bool on) {
    if (std::exchange(recording_activity_, on) != on)
        renew_checker();
}

void Debugger::start_profile() {
    profile_ = std::make_unique<Profile>();
    profiling_ = true;
    update_supervision();
}

void Debugger::stop_profile() {
    profiling_ = false;
    update_supervision();
}

} // namespace wirewrap
