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

private:
    friend class Output;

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

} // namespace wirewrap
