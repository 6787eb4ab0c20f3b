#include "machines/typing_pace.hpp"

#include <algorithm>

namespace wirewrap {

const Chord* keys_that_type(const Machine& machine, char32_t character) {
    for (const KeyMatrix* matrix : machine.key_matrices()) {
        const auto& characters = matrix->map().characters;
        if (const auto found = characters.find(character); found != characters.end())
            return &found->second;
    }
    return nullptr;
}

TypingPace typing_pace(const Machine& machine, const Chord& keys) {
    const auto owner = std::ranges::find_if(machine.key_matrices(), [&](const KeyMatrix* matrix) {
        return matrix->has_key(keys.back());
    });
    const KeyMap& map = (*owner)->map();
    const Chord* new_line = keys_that_type(machine, U'\n');
    const bool ends_line = new_line != nullptr && keys == *new_line;
    return {map.hold_frames, ends_line ? map.return_frames : map.gap_frames};
}

} // namespace wirewrap
