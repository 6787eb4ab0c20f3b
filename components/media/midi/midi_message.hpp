#pragma once

#include "components/core/bytes.hpp"

#include <optional>

namespace wirewrap::midi {

constexpr u8 system_exclusive = 0xF0;
constexpr u8 end_of_exclusive = 0xF7;

/// How many data bytes follow a status byte other than system_exclusive.
std::size_t data_length(u8 status);

/// Gathers the bytes on a MIDI cable into whole messages, each with its status byte.
class MessageGatherer {
public:
    /// The message that this byte completes, if any. Bytes that belong to none are dropped.
    std::optional<Bytes> add(u8 byte);

private:
    Bytes message_;
};

} // namespace wirewrap::midi
