#include "components/media/tape/tape.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"

namespace wirewrap {
namespace {

constexpr TapeTime longest_tape = std::chrono::hours(limits::tape_hours);

} // namespace

void Tape::append(bool high, TapeTime length) {
    length = std::max(length, TapeTime{});
    if (length > longest_tape - length_) {
        throw LimitError("the tape is longer than the limit of {} hours", limits::tape_hours);
    }
    if (steps_.size() >= limits::tape_pulses) {
        throw LimitError("the tape has more than the limit of {} million pulses",
                         limits::tape_pulses / 1'000'000);
    }
    i64 units = (length_ + length) / resolution - length_ / resolution;
    length_ += length;

    if (steps_.empty()) {
        steps_.push_back(0);
    }
    // A pulse of no length is no pulse: the one before it goes on.
    const std::size_t count = steps_.size();
    if (high != ends_high_ && count > 1 && steps_.back() == 0 && steps_[count - 2] != hold) {
        steps_.pop_back();
        ends_high_ = high;
    }
    if (high == ends_high_) {
        units += steps_.back();
        steps_.pop_back();
    }
    if (units >= hold) {
        steps_.insert(steps_.end(), units / hold, hold);
    }
    steps_.push_back(units % hold);
    ends_high_ = high;
}

Bytes Tape::to_bytes() const {
    Bytes bytes;
    bytes.reserve(2 * steps_.size() + 1);
    bytes.push_back((length_ % resolution).count());
    for (const u16 step : steps_) {
        append_little_endian(bytes, step, 2);
    }
    return bytes;
}

Tape Tape::from_bytes(ByteView bytes) {
    ByteReader reader(bytes);
    const TapeTime remainder{reader.byte()};
    Tape tape;
    for (bool high = false; !reader.at_end();) {
        const u16 step = reader.word();
        tape.append(high, step * resolution);
        high = high != (step != hold);
    }
    if (!tape.empty()) {
        tape.append(tape.ends_high_, remainder);
    }
    return tape;
}

bool TapeCursor::next(const Tape& tape) {
    start_ = end_;
    while (step_ < tape.steps_.size()) {
        const u16 step = tape.steps_[step_++];
        end_ += step * Tape::resolution;
        if (step != Tape::hold) {
            high_ = !high_;
            if (end_ > start_) {
                return true;
            }
        }
    }
    start_ = tape.length() / Tape::resolution * Tape::resolution;
    end_ = TapeTime::max();
    high_ = false;
    return false;
}

} // namespace wirewrap
