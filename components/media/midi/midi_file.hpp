#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap::midi {

/// Bytes for a MIDI cable, and when they are due.
struct TimedMessage {
    i64 microseconds = 0;
    Bytes bytes;

    bool operator==(const TimedMessage&) const = default;
};

/// All the tracks of a Standard MIDI File, in order of time. Throws Error if it is not one.
std::vector<TimedMessage> decode_file(ByteView contents);

/// A file of one track, to the nearest 100 microseconds. The messages are whole and in order.
Bytes encode_file(std::span<const TimedMessage> messages);

} // namespace wirewrap::midi
