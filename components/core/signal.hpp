#pragma once

#include "components/core/bytes.hpp"

#include <functional>
#include <vector>

namespace wirewrap {

class Output;

/// Which lines of an output reach which lines of an input.
struct Wire {
    int from_line = 0;
    int to_line = 0;
    int width = 1;
    bool inverted = false;
};

/// An input pin, or a group of up to 32. Levels are electrical: an active-low pin reads 0 when
/// active. Unwired lines keep their idle level, and a line with several drivers is low if any is.
class Input {
public:
    /// `on_change` runs at the moment of each change, with the new level in place.
    explicit Input(u32 idle = 0, std::function<void()> on_change = {})
        : on_change_(std::move(on_change)), idle_(idle), value_(idle), announced_(idle) {}
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    u32 value() const { return value_; }
    bool high() const { return value_ != 0; }
    bool low() const { return value_ == 0; }
    bool wired() const { return !drivers_.empty(); }

    /// Takes the level from the drivers and reports any change.
    void settle();
    /// Takes the level from the drivers in silence, for loading a state.
    void restore();

    /// For a part with no memory, such as a gate: lets a PinPreview through to its output.
    void leads_to(Output& output, std::function<u32()> level) {
        follower_ = &output;
        follower_level_ = std::move(level);
    }

private:
    friend class Output;
    friend class PinPreview;

    struct Driver {
        const Output* output;
        int from_line;
        int to_line;
        u32 lines; // as a mask of this input's lines
        u32 inversion;
    };

    void sample();
    void announce();

    std::vector<Driver> drivers_;
    std::function<void()> on_change_;
    Output* follower_ = nullptr;
    std::function<u32()> follower_level_;
    u32 idle_;
    u32 value_;
    u32 announced_;
};

/// An output pin, or a group of up to 32 that change together. The board saves its level.
class Output {
public:
    explicit Output(u32 initial = 0) : value_(initial) {}
    Output(const Output&) = delete;
    Output& operator=(const Output&) = delete;

    u32 value() const { return value_; }
    bool high() const { return value_ != 0; }
    bool wired() const { return !listeners_.empty(); }

    void set(u32 value) {
        if (value != value_)
            propagate(value);
    }

    /// The input takes the level when it is next settled.
    void connect(Input& input, Wire wire = {});

    /// True once a change has kept coming back to this pin through a loop of wires.
    bool oscillating() const { return oscillating_; }

    void restore(u32 value) { value_ = value; }

private:
    friend class PinPreview;

    struct Listener {
        Input* input;
        u32 lines; // as a mask of this output's lines
    };

    void propagate(u32 value);

    std::vector<Listener> listeners_;
    u32 value_;
    int depth_ = 0;
    bool oscillating_ = false;
};

/// While it lives, an output has another level for whoever peeks. No part reacts to the change.
class PinPreview {
public:
    PinPreview(Output& output, u32 value) { show(output, value); }
    ~PinPreview();
    PinPreview(const PinPreview&) = delete;
    PinPreview& operator=(const PinPreview&) = delete;

private:
    void show(Output& output, u32 value);
    static void set_in_silence(Output& output, u32 value);

    std::vector<std::pair<Output*, u32>> true_levels_;
};

} // namespace wirewrap
