#include "machines/state/history.hpp"

namespace wirewrap {

namespace {

/// In frames. One of a 512K SAM costs about as much as running ten.
constexpr u64 checkpoint_interval = 75;
/// Short of memory, older checkpoints are thinned to this many frames apart. A minute of a 512K SAM
/// then fits even if no two share a byte.
constexpr u64 widest_checkpoint_gap = 150;
constexpr double promised_history_seconds = 62;
constexpr double longest_history_seconds = 600;

/// While it lives, parts keep away from the host and History does not log what it sends.
class ReplayScope {
public:
    explicit ReplayScope(Scheduler& scheduler) : scheduler_(scheduler) {
        scheduler_.set_replaying(true);
    }
    ~ReplayScope() { scheduler_.set_replaying(false); }
    ReplayScope(const ReplayScope&) = delete;
    ReplayScope& operator=(const ReplayScope&) = delete;

private:
    Scheduler& scheduler_;
};

} // namespace

History::History(Machine& machine, MediaSet& media, std::size_t budget)
    : machine_(machine), media_(media), budget_(budget) {
    begin_anew();
    machine_.on_input([this](const HostInput& input) { log(input); });
}

History::~History() {
    machine_.on_input({});
}

void History::begin_anew() {
    checkpoints_.clear();
    checkpoint_bytes_ = 0;
    inputs_.clear();
    first_input_ = next_input_;
    present_ = machine_.now();
    frame_starts_ = {present_};
    first_frame_ = machine_.frames();
    take_checkpoint(true);
}

void History::check_continuity() {
    if (machine_.now() != seen_time_)
        begin_anew();
}

Time History::start() {
    check_continuity();
    return checkpoints_.front().time;
}

bool History::edited() const {
    return machine_.now() != seen_time_ ||
           machine_.board().scheduler().disturbances() != seen_disturbances_ ||
           machine_.cpu().registers() != seen_registers_;
}

void History::mark_unedited() {
    seen_time_ = machine_.now();
    seen_disturbances_ = machine_.board().scheduler().disturbances();
    seen_registers_ = machine_.cpu().registers();
}

void History::log(const HostInput& input) {
    if (machine_.board().scheduler().replaying())
        return;
    check_continuity();
    forget_future();
    inputs_.push_back({machine_.now(), input});
    ++next_input_;
}

bool History::run_frame() {
    check_continuity();
    if (retracing()) {
        const bool ended = retrace(present_);
        if (ended || machine_.now() < present_)
            return ended;
    }
    forget_future();
    if (edited() || machine_.frames() >= checkpoints_.back().frame + checkpoint_interval)
        take_checkpoint(edited());
    const bool ended = machine_.run_frame();
    // A part that heard from the host has disturbed the timeline, and that must still show.
    seen_registers_ = machine_.cpu().registers();
    present_ = seen_time_ = machine_.now();
    if (ended)
        frame_starts_.push_back(present_);
    return ended;
}

void History::take_checkpoint(bool edit) {
    const SharedState* earlier = checkpoints_.empty() ? nullptr : &checkpoints_.back().state;
    checkpoints_.push_back({machine_.now(), machine_.frames(), next_input_, edit,
                            SharedState(machine_.save(), earlier), media_.snapshot()});
    checkpoint_bytes_ += checkpoints_.back().state.unshared_size();
    mark_unedited();
    const std::size_t count = checkpoints_.size();
    if (count > 1 && checkpoints_[count - 2].time == machine_.now()) {
        checkpoints_.back().edit |= checkpoints_[count - 2].edit;
        drop(count - 2);
    }
    trim();
}

std::size_t History::size_in_bytes() const {
    // A medium costs nothing while it is in its slot, and is counted once when it has gone.
    std::size_t media_bytes = 0;
    for (std::size_t i = 1; i < checkpoints_.size(); ++i) {
        const auto& older = checkpoints_[i - 1].media.entries;
        const auto& newer = checkpoints_[i].media.entries;
        for (std::size_t slot = 0; slot < older.size(); ++slot)
            if (older[slot].medium && older[slot].medium != newer[slot].medium)
                media_bytes += older[slot].medium->copy_size();
    }
    return checkpoint_bytes_ + media_bytes + checkpoints_.size() * sizeof(Checkpoint) +
           inputs_.size() * sizeof(LoggedInput) + frame_starts_.size() * sizeof(Time);
}

void History::drop(std::size_t index) {
    checkpoint_bytes_ -= checkpoints_[index].state.unshared_size();
    checkpoints_.erase(checkpoints_.begin() + static_cast<std::ptrdiff_t>(index));
}

void History::trim() {
    const auto reaches_back = [&](double seconds) {
        return machine_.board().scheduler().seconds(present_ - checkpoints_[1].time) >= seconds;
    };
    const auto spare = [&]() -> std::size_t {
        for (std::size_t i = 1; i + 1 < checkpoints_.size(); ++i)
            if (!checkpoints_[i].edit &&
                checkpoints_[i + 1].frame - checkpoints_[i - 1].frame <= widest_checkpoint_gap)
                return i;
        return 0;
    };
    while (checkpoints_.size() > 1 &&
           (size_in_bytes() > budget_ || reaches_back(longest_history_seconds)))
        drop(reaches_back(promised_history_seconds) ? 0 : spare());

    for (; first_input_ < checkpoints_.front().next_input; ++first_input_)
        inputs_.pop_front();
    for (; first_frame_ < checkpoints_.front().frame; ++first_frame_)
        frame_starts_.pop_front();
    frame_starts_.front() = std::max(frame_starts_.front(), checkpoints_.front().time);
}

void History::keep_present() {
    check_continuity();
    if (edited())
        forget_future();
    if (machine_.now() >= present_)
        take_checkpoint(true);
}

void History::forget_future() {
    if (machine_.now() >= present_)
        return;
    present_ = machine_.now();
    while (checkpoints_.back().time > present_)
        drop(checkpoints_.size() - 1);
    frame_starts_.resize(machine_.frames() - first_frame_ + 1);

    // The user's hands have not gone back in time: keys and buttons end up as they now are.
    std::map<std::string, bool> keys;
    std::optional<PointerInput> pointer;
    for (; first_input_ + inputs_.size() > next_input_; inputs_.pop_back()) {
        if (const auto* key = std::get_if<KeyInput>(&inputs_.back().input))
            keys.try_emplace(key->key, key->down);
        else if (!pointer)
            pointer = std::get<PointerInput>(inputs_.back().input);
    }
    for (const auto& [key, down] : keys)
        machine_.send(KeyInput{key, down});
    if (pointer)
        machine_.send(PointerInput{.x = pointer->x, .y = pointer->y, .buttons = pointer->buttons});
}

std::size_t History::checkpoints_up_to(Time time) const {
    const auto after = std::ranges::upper_bound(checkpoints_, time, {}, &Checkpoint::time);
    return static_cast<std::size_t>(after - checkpoints_.begin());
}

void History::restore(const Checkpoint& checkpoint) {
    media_.restore(checkpoint.media);
    machine_.load(checkpoint.state.unpack());
    next_input_ = checkpoint.next_input;
}

void History::repeat_inputs() {
    for (; next_input_ < first_input_ + inputs_.size(); ++next_input_) {
        const LoggedInput& logged = inputs_[next_input_ - first_input_];
        if (logged.time > machine_.now())
            break;
        machine_.send(logged.input);
    }
}

/// Runs to `limit` or the end of the frame, doing to the machine what was done the first time.
bool History::retrace(Time limit) {
    const ReplayScope replaying(machine_.board().scheduler());
    bool ended = false;
    while (!ended && machine_.now() < limit) {
        const std::size_t ahead = checkpoints_up_to(machine_.now());
        const Checkpoint* checkpoint = ahead < checkpoints_.size() ? &checkpoints_[ahead] : nullptr;
        Time stop = checkpoint != nullptr ? std::min(limit, checkpoint->time) : limit;
        if (next_input_ < first_input_ + inputs_.size())
            stop = std::min(stop, inputs_[next_input_ - first_input_].time);

        ended = machine_.run_until(stop);
        if (!ended && machine_.now() < stop)
            break;
        if (checkpoint != nullptr && checkpoint->edit && machine_.now() >= checkpoint->time)
            restore(*checkpoint);
        repeat_inputs();
    }
    mark_unedited();
    return ended;
}

void History::replay(const Checkpoint& from, Time end, Supervisor* observer) {
    {
        const ReplayScope replaying(machine_.board().scheduler());
        restore(from);
        repeat_inputs();
    }
    Supervisor* const usual = machine_.supervisor();
    machine_.supervise(observer);
    while (retrace(end)) {
    }
    machine_.supervise(usual);
}

void History::travel_to(Time time) {
    replay(checkpoints_[checkpoints_up_to(time) - 1], time, nullptr);
}

void History::go_to(Time time) {
    keep_present();
    travel_to(std::clamp(time, start(), present_));
}

Time History::replay_before(Time end, Supervisor& observer) {
    keep_present();
    const Checkpoint& from =
        checkpoints_[std::max<std::size_t>(checkpoints_up_to(end - Time{1}), 1) - 1];
    replay(from, end, &observer);
    return from.time;
}

u64 History::frames_kept() {
    check_continuity();
    return machine_.frames() - first_frame_;
}

void History::rewind(u64 frames) {
    const u64 kept = frames_kept();
    if (frames == 0)
        return;
    travel_to(frame_starts_[kept - std::min(frames, kept)]);
    forget_future();
}

} // namespace wirewrap
