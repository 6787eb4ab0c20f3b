#include "machines/typist.hpp"

#include "components/core/utf8.hpp"
#include "components/host/text.hpp"
#include "machines/typing_pace.hpp"

#include <fmt/format.h>

namespace wirewrap {

const Chord* Typist::chord_for(char32_t character) const {
    return keys_that_type(machine_, character);
}

Typist::Stroke Typist::stroke_for(const Chord& keys) const {
    const TypingPace pace = typing_pace(machine_, keys);
    return {keys, pace.hold_frames, pace.gap_frames};
}

void Typist::type(std::string_view text) {
    std::vector<Stroke> strokes;
    for (const char32_t character : decode_utf8(text)) {
        const Chord* keys = chord_for(character);
        if (keys == nullptr || keys->empty())
            throw Error("the keyboard of {} cannot type '{}' (U+{:04X})", machine_.info().name,
                        character < U' ' ? "" : encode_utf8({&character, 1}), u32{character});
        strokes.push_back(stroke_for(*keys));
    }
    strokes_.insert(strokes_.end(), strokes.begin(), strokes.end());
}

void Typist::press(const Chord& keys, std::optional<int> frames) {
    Chord known;
    for (const std::string& key : keys) {
        known.push_back(machine_.has_key(key) ? key : upper_case(key));
        if (machine_.has_key(known.back()))
            continue;
        std::vector<std::string> names;
        for (const KeyMatrix* matrix : machine_.key_matrices())
            std::ranges::copy(matrix->key_names(), std::back_inserter(names));
        throw Error("{} has no key '{}'; its keys are {}", machine_.info().name, key,
                    fmt::join(names, " "));
    }
    if (known.empty())
        return;
    Stroke stroke = stroke_for(known);
    stroke.hold_frames = frames.value_or(stroke.hold_frames);
    strokes_.push_back(std::move(stroke));
}

void Typist::cancel() {
    if (busy())
        set_keys(strokes_.front().keys, false);
    strokes_.clear();
    elapsed_ = 0;
}

void Typist::set_keys(std::span<const std::string> keys, bool down) {
    for (const std::string& key : keys)
        machine_.send(KeyInput{key, down});
}

void Typist::before_frame() {
    if (busy() && elapsed_ == 0)
        set_keys(strokes_.front().keys, true);
}

void Typist::after_frame() {
    if (!busy())
        return;
    const Stroke& stroke = strokes_.front();
    if (++elapsed_ == stroke.hold_frames)
        set_keys(stroke.keys, false);
    if (elapsed_ == i64{stroke.hold_frames} + stroke.gap_frames) {
        strokes_.pop_front();
        elapsed_ = 0;
    }
}

} // namespace wirewrap
