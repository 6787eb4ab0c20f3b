#include "components/media/midi/midi_message.hpp"

#include "components/core/limits.hpp"

#include <utility>

namespace wirewrap::midi {

std::size_t data_length(u8 status) {
    constexpr u8 song_position = 0xF2;
    constexpr u8 song_select = 0xF3;
    if (status >= system_exclusive)
        return status == song_position ? 2 : status <= song_select ? 1 : 0;
    const bool program_or_pressure = (status & 0xE0) == 0xC0;
    return program_or_pressure ? 1 : 2;
}

std::optional<Bytes> MessageGatherer::add(u8 byte) {
    // A real-time message may come in the middle of any other.
    if (byte > end_of_exclusive)
        return Bytes{byte};
    if (bit(byte, 7) && byte != end_of_exclusive)
        message_.clear();
    else if (message_.empty())
        return std::nullopt;
    message_.push_back(byte);

    const u8 status = message_.front();
    if (status == system_exclusive && byte == end_of_exclusive)
        return std::exchange(message_, {});
    if (byte == end_of_exclusive || message_.size() > limits::megabyte) {
        message_.clear();
        return std::nullopt;
    }
    if (status == system_exclusive || message_.size() <= data_length(status))
        return std::nullopt;
    // A channel's status runs on into the next message.
    return std::exchange(message_, status < system_exclusive ? Bytes{status} : Bytes{});
}

} // namespace wirewrap::midi
