#pragma once

#include "components/media/tape/tape.hpp"

namespace wirewrap {

/// How long each of a tape's pulses lasts, in microseconds up to 65,535. The decoders work from
/// these alone, which makes them blind to polarity.
class PulseWidths {
public:
    explicit PulseWidths(const Tape& tape) {
        widths_.reserve(tape.size_in_bytes() / sizeof(u16));
        for (TapeCursor cursor; cursor.next(tape);) {
            const auto width = std::chrono::round<std::chrono::microseconds>(cursor.pulse().length);
            widths_.push_back(width.count() < silence ? width.count() : silence);
        }
    }

    std::size_t size() const { return widths_.size(); }

    /// Past the end there is silence.
    int operator[](std::size_t index) const { return index < size() ? widths_[index] : silence; }

    int sum(std::size_t first, std::size_t count) const {
        int total = 0;
        for (std::size_t i = first; i < first + count; ++i) {
            total += (*this)[i];
        }
        return total;
    }

private:
    static constexpr u16 silence = 0xFFFF;
    std::vector<u16> widths_;
};

/// Finds when pulses start, given their numbers in rising order.
class PulseClock {
public:
    explicit PulseClock(const Tape& tape) : tape_(tape) {}

    TapeTime start_of(std::size_t pulse) {
        while (passed_ <= pulse && cursor_.next(tape_)) {
            ++passed_;
        }
        return cursor_.start();
    }

private:
    const Tape& tape_;
    TapeCursor cursor_;
    std::size_t passed_ = 0;
};

/// What a decoder made of a tape.
struct DecodedSignal {
    Bytes file;
    /// Pulses that belong to nothing in `file`.
    std::size_t stray_pulses = 0;
    /// For each stretch that was read without a break: its offset in `file`, and the number of the
    /// pulse after it.
    std::vector<std::pair<std::size_t, std::size_t>> runs = {};
    /// For each leader: its offset in `file`, and the number of its first pulse.
    std::vector<std::pair<std::size_t, std::size_t>> leaders = {};

    /// Switching on and off makes a few clicks; more than that is something else on the tape.
    bool is_whole_tape() const {
        constexpr std::size_t clicks = 200;
        return !file.empty() && stray_pulses <= clicks;
    }
};

} // namespace wirewrap
