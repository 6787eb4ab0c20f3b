#pragma once

#include "machines/machine.hpp"

#include <deque>

namespace wirewrap {

/// Presses a machine's keys over the coming frames, at the pace that its config gives.
class Typist {
public:
    explicit Typist(Machine& machine) : machine_(machine) {}

    /// The keys that give a character, or null.
    const Chord* chord_for(char32_t character) const;

    /// Queues UTF-8 text, in which a line feed is RETURN. Throws Error, and queues nothing, if the
    /// keyboard lacks one of the characters.
    void type(std::string_view text);
    /// Queues keys to be held together. Throws Error if one is unknown.
    void press(const Chord& keys, std::optional<int> frames = {});

    bool busy() const { return !strokes_.empty(); }
    /// Drops the queue and lets go.
    void cancel();

    /// Call once before each frame, and once after it.
    void before_frame();
    void after_frame();

private:
    struct Stroke {
        Chord keys;
        int hold_frames;
        int gap_frames;
    };

    Stroke stroke_for(const Chord& keys) const;
    void set_keys(std::span<const std::string> keys, bool down);

    Machine& machine_;
    std::deque<Stroke> strokes_;
    i64 elapsed_ = 0; // frames into the first stroke
};

} // namespace wirewrap
