#pragma once

#include "machines/machine.hpp"

namespace wirewrap {

/// How long a typed key must be down, and then up, for the machine's firmware to take it once.
struct TypingPace {
    int hold_frames = 0;
    int gap_frames = 0;
};

/// The keys that give a character, or null.
const Chord* keys_that_type(const Machine& machine, char32_t character);

/// From the config of the keyboard that has the chord's last key, which must be the machine's.
TypingPace typing_pace(const Machine& machine, const Chord& keys);

} // namespace wirewrap
