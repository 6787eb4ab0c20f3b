#pragma once

#include "frontend/settings/settings.hpp"
#include "frontend/window/host/key_event.hpp"
#include "frontend/window/input/prompt_watcher.hpp"

#include <deque>
#include <set>

namespace wirewrap {

/// Turns the user's hands into the machine's keys. A line editor scans slowly and cannot cope with
/// two keys at once, so at a prompt keys are played one at a time, and the window runs the machine
/// ahead to keep up. A running program gets each key at once, for as long as it is down.
class HostKeyboard {
public:
    void handle(const Machine& machine, const KeyEvent& event, const Settings& settings);

    /// A key of the on-screen keyboard, with any modifiers. `release(source)` ends it.
    void press(const Machine& machine, std::string source, Chord keys);
    /// The same, but never queued: a key that the user has remapped.
    void hold(std::string source, Chord keys);
    /// A host key's source is its position.
    void release(std::string_view source);
    /// Keys that the on-screen keyboard holds down.
    std::set<std::string>& latched() { return latched_; }
    /// The machine's keys that the gamepads hold down now.
    void set_gamepad_keys(Chord keys) { gamepad_keys_ = std::move(keys); }

    /// The focus has gone. What was typed before that still arrives.
    void let_go();
    /// Drops that too.
    void clear() { *this = {}; }
    /// Drops keys that went down and up while the machine stood still.
    void forget_unseen();

    /// Sets the machine's keys for the coming frame, and lifts any that a saved state left down.
    void before_frame(Machine& machine);
    /// For a frame in which something else works the keys.
    void sit_out_frame(const Machine& machine) { prompt_.watch(machine); }

    /// Whether the user has typed keys that the machine has yet to be given.
    bool behind() const { return !waiting_.empty(); }
    /// Whether the user has any of the machine's keys down in this frame.
    bool in_use() const { return in_use_; }

private:
    /// A tap lasts this long, so that a program which looks once a frame or so will see it.
    static constexpr int tap_frames = 3;

    /// What the host's Shift was to a key that was pressed with it.
    enum class ShiftRole : u8 {
        apart,      ///< nothing: each is a key of its own
        hidden,     ///< it chose a character that the machine types some other way
        same_place, ///< it does on the machine just what it did on the host
    };

    struct Stroke {
        std::string source;
        Chord keys;
        bool exact = false; // the keys stand for a character, which a later modifier would change
        ShiftRole shift = ShiftRole::apart;
        int hold_frames = tap_frames;
        int gap_frames = 0;
        int delay_frames = 0; // before it goes down
        int frames_down = 0;
        bool held = true;     // by the user
        bool overdue = false; // it has waited while the machine ran

        bool finished() const { return !held && frames_down >= hold_frames; }
    };

    struct Modifier {
        Chord keys;
        bool is_shift = false;
        bool alone = true; // no other key has been pressed with it
        int frames_down = 0;
    };

    void press_modifier(const Machine& machine, const KeyEvent& event);
    void press_character(const Machine& machine, const KeyEvent& event);
    bool shift_is_a_button(const KeyEvent& event) const;
    bool typing() const { return prompt_.at_prompt() || behind(); }
    void add(const Machine& machine, Stroke stroke);
    void add_at_once(Stroke stroke);
    void advance_typing();
    Chord modifier_keys() const;
    bool modifiers_pass() const;
    std::set<std::string> wanted_keys() const;

    PromptWatcher prompt_;
    std::deque<Stroke> waiting_;
    std::optional<Stroke> being_typed_;
    int rest_frames_ = 0;
    std::vector<Stroke> down_; // those that are not being typed
    std::map<std::string, Modifier, std::less<>> modifiers_;
    bool shift_used_alone_ = false;
    Chord gamepad_keys_;
    std::set<std::string> latched_;
    bool in_use_ = false;
};

} // namespace wirewrap
