#include "components/core/signal.hpp"

#include <algorithm>

namespace wirewrap {

namespace {
// A loop that settles, such as a flip-flop of gates, comes round twice at most.
constexpr int max_loop_passes = 4;
} // namespace

void Input::sample() {
    u32 value = idle_;
    for (const Driver& driver : drivers_)
        value |= driver.lines;
    for (const Driver& driver : drivers_) {
        const u32 level = (driver.output->value() >> driver.from_line) << driver.to_line;
        value &= (level ^ driver.inversion) | ~driver.lines;
    }
    value_ = value;
}

void Input::announce() {
    if (value_ == announced_)
        return;
    announced_ = value_;
    if (on_change_)
        on_change_();
}

void Input::settle() {
    sample();
    announce();
}

void Input::restore() {
    sample();
    announced_ = value_;
}

void Output::connect(Input& input, Wire wire) {
    const auto lines = static_cast<u32>((u64{1} << wire.width) - 1);
    input.drivers_.push_back(
        {this, wire.from_line, wire.to_line, lines << wire.to_line, wire.inverted ? ~0U : 0U});
    auto listener = std::ranges::find(listeners_, &input, &Listener::input);
    if (listener == listeners_.end())
        listener = listeners_.insert(listener, {&input, 0});
    listener->lines |= lines << wire.from_line;
}

void Output::propagate(u32 value) {
    if (depth_ >= (oscillating_ ? 1 : max_loop_passes)) {
        oscillating_ = true;
        return;
    }
    const u32 changed = value ^ value_;
    value_ = value;
    ++depth_;
    // Every input takes its level before any reacts, as when a strobe and its data share a latch.
    for (const Listener& listener : listeners_)
        if ((listener.lines & changed) != 0)
            listener.input->sample();
    for (const Listener& listener : listeners_)
        listener.input->announce();
    --depth_;
}

PinPreview::~PinPreview() {
    for (; !true_levels_.empty(); true_levels_.pop_back())
        set_in_silence(*true_levels_.back().first, true_levels_.back().second);
}

void PinPreview::set_in_silence(Output& output, u32 value) {
    output.restore(value);
    for (const Output::Listener& listener : output.listeners_)
        listener.input->restore();
}

void PinPreview::show(Output& output, u32 value) {
    constexpr std::size_t most_changes = 1000; // gates may be wired in a ring
    if (value == output.value() || true_levels_.size() == most_changes)
        return;
    true_levels_.emplace_back(&output, output.value());
    set_in_silence(output, value);
    for (const Output::Listener& listener : output.listeners_)
        if (const Input& input = *listener.input; input.follower_ != nullptr)
            show(*input.follower_, input.follower_level_());
}

} // namespace wirewrap
