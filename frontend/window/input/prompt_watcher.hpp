#pragma once

#include "machines/machine.hpp"
#include "machines/opening/formula.hpp"

#include <bitset>
#include <optional>

namespace wirewrap {

/// Tells who is reading the keys: the firmware's line editor, or a running program.
class PromptWatcher {
public:
    /// Call before each frame, always with the same machine.
    void watch(const Machine& machine);

    /// Whether the firmware is reading a line, or has only just been given one. Where the config
    /// does not say how to tell, that is whenever the firmware runs.
    bool at_prompt() const { return frames_since_prompt_ < frames_to_take_a_line; }
    /// Whether the prompt is known from the config, and not guessed.
    bool certain() const { return at_prompt_.has_value(); }
    /// Unlike BASIC, that is likely to scan the keys for itself.
    bool in_machine_code() const { return in_machine_code_; }

private:
    static constexpr int frames_to_take_a_line = 20;

    std::optional<Formula> at_prompt_;
    std::optional<Formula> in_basic_;
    std::bitset<16> in_rom_; // at the end of each recent frame
    int frames_since_prompt_ = frames_to_take_a_line;
    bool in_machine_code_ = false;
    bool started_ = false;
};

} // namespace wirewrap
