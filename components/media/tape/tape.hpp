#pragma once

#include "components/core/bytes.hpp"

#include <chrono>

namespace wirewrap {

using TapeTime = std::chrono::nanoseconds;

/// A stretch of tape at one level. High is a positive signal; silence is low.
struct Pulse {
    bool high = false;
    TapeTime length{};

    bool operator==(const Pulse&) const = default;
};

/// A cassette, whatever file it came from: a two-level signal, kept in about two bytes a change.
class Tape {
public:
    /// Changes fall on multiples of this. Rounding does not accumulate.
    static constexpr TapeTime resolution{250};

    /// Adds to the end. Throws if the tape would pass the limits.
    void append(bool high, TapeTime length);
    /// Adds a pulse of the opposite level to the last one. The first is high.
    void append_pulse(TapeTime length) { append(!ends_high_, length); }

    TapeTime length() const { return length_; }
    std::size_t size_in_bytes() const { return steps_.capacity() * sizeof(u16); }
    bool empty() const { return steps_.empty(); }

    bool operator==(const Tape&) const = default;

    /// Everything on the tape, for a saved state, and back. from_bytes() throws on bad data.
    Bytes to_bytes() const;
    static Tape from_bytes(ByteView bytes);

private:
    friend class TapeCursor;

    /// The level starts low. Each step waits that many units of `resolution` and then changes the
    /// level, except that `hold` only waits.
    static constexpr u16 hold = 0xFFFF;
    std::vector<u16> steps_;
    TapeTime length_{};
    bool ends_high_ = false;
};

/// A place on a tape. It holds no pointer: use it with one tape, and make a new one when that tape
/// is replaced or appended to. A player need save only its time, and seek() again.
class TapeCursor {
public:
    /// Moves to the pulse that includes `time`. Going forwards costs only the pulses passed.
    void seek(const Tape& tape, TapeTime time) {
        if (time < start_) {
            *this = {};
        }
        while (time >= end_ && next(tape)) {
        }
    }

    /// Moves to the next pulse, or on a new cursor to the first. At the end of the tape it returns
    /// false, and the level stays low for ever.
    bool next(const Tape& tape);

    bool high() const { return high_; }
    TapeTime start() const { return start_; }
    /// When the level next changes; TapeTime::max() past the end of the tape.
    TapeTime end() const { return end_; }
    Pulse pulse() const { return {high_, end_ - start_}; }

private:
    std::size_t step_ = 0;
    TapeTime start_{};
    TapeTime end_{};
    bool high_ = true;
};

} // namespace wirewrap
