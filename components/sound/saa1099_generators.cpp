#include "components/sound/saa1099_generators.hpp"

namespace wirewrap::saa {

i64 Tone::skip_to(Cycles now) {
    i64 edges = 0;
    // New settings are all in force after two edges.
    for (; edges < 2 && next_edge_ <= now; ++edges)
        step();
    if (next_edge_ > now)
        return edges;
    const i64 more = (now - next_edge_).count / half_period().count + 1;
    next_edge_ += half_period() * more;
    high_ ^= bit(more, 0);
    return edges + more;
}

void Tone::restart(Cycles now) {
    number_waits_ = false;
    load();
    high_ = true;
    next_edge_ = now + half_period();
}

void Tone::serialize(Archive archive, Window window) {
    archive.field("next_edge", next_edge_.count, window.first.count, window.last.count);
    archive.field("number", number_);
    archive.field("octave", octave_, 0, 7);
    archive.field("wanted_number", wanted_number_);
    archive.field("wanted_octave", wanted_octave_, 0, 7);
    archive.field("number_waits", number_waits_);
    archive.field("high", high_);
}

void Noise::skip(i64 shifts) {
    for (; shifts >= tap; shifts -= tap)
        shift_by(tap);
    shift_by(static_cast<int>(shifts));
}

void Noise::skip_to(Cycles now) {
    if (next_step_ > now)
        return;
    const i64 steps = ((now - next_step_).count >> period_bits()) + 1;
    next_step_ += Cycles{steps << period_bits()};
    skip(steps);
}

void Noise::serialize(Archive archive, Window window) {
    archive.field("next_step", next_step_.count, window.first.count, window.last.count);
    archive.field("shifter", shifter_, 1, (1 << length) - 1);
    archive.field("rate", rate_, 0, tone_rate);
}

void Envelope::write(u8 control) {
    enabled_ = bit(control, 7);
    if (three_bit_ != bit(control, 4))
        position_ = three_bit_ ? position_ | 1 : position_ & ~1;
    three_bit_ = bit(control, 4);
    if (ended_ || !enabled_) {
        load(control);
    } else {
        waiting_control_ = control;
        has_waiting_ = true;
    }
    find_level();
}

void Envelope::load(u8 control) {
    control_ = control;
    position_ = 0;
    has_waiting_ = false;
    ended_ = !enabled_;
}

void Envelope::step() {
    const bool triangle = shape() / 2 == 2;
    position_ += three_bit_ ? 2 : 1;
    if (position_ >= (triangle ? 2 * ramp : ramp)) {
        position_ = 0;
        ended_ = !bit(shape(), 0);
        if (has_waiting_)
            load(waiting_control_);
    }
    find_level();
}

void Envelope::find_level() {
    const bool falling = shape() / 2 == 1 || position_ >= ramp;
    const int along = position_ % ramp;
    if (ended_ || shape() == 0)
        level_ = 0;
    else if (shape() == 1)
        level_ = top();
    else
        level_ = (falling ? ramp - 1 - along : along) & top();
}

void Envelope::serialize(Archive archive) {
    archive.field("control", control_);
    archive.field("waiting_control", waiting_control_);
    archive.field("position", position_, 0, 2 * ramp - 1);
    archive.field("has_waiting", has_waiting_);
    archive.field("enabled", enabled_);
    archive.field("three_bit", three_bit_);
    archive.field("ended", ended_);
    find_level();
}

} // namespace wirewrap::saa
