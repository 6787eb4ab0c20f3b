#pragma once

#include "frontend/settings/settings.hpp"
#include "frontend/window/host/key_event.hpp"
#include "machines/machine.hpp"

#include <deque>
#include <set>

namespace wirewrap {

/// Turns the user's hands into the machine's keys. Firmware scans slowly and cannot cope with two
/// keys at once, so typing is queued and played one key at a time. Games need the opposite, so a
/// key that stays down stays down, and others join it at once.
class HostKeyboard {
public:
    void handle(const Machine& machine, const KeyEvent& event, const Settings& settings);

    /// A key of the on-screen keyboard, with any modifiers. `release(source)` ends it.
    void press(const Machine& machine, std::string source, Chord keys);
    void release(std::string_view source);
    /// Keys that the on-screen keyboard holds down.
    std::set<std::string>& latched() { return latched_; }

    /// The gamepad controls that are on now: "Joy1Up", "Joy2Fire".
    void set_gamepads(std::set<std::string> controls) { gamepads_ = std::move(controls); }

    /// The focus has gone. What was typed before that still arrives.
    void let_go();
    /// Drops that too.
    void clear() { *this = {}; }
    /// Drops keys that went down and up while the machine stood still.
    void forget_unseen();

    /// Sets the machine's keys for the coming frame, and lifts any that a saved state left down.
    void before_frame(Machine& machine);

private:
    struct Stroke {
        std::string source;
        Chord keys;
        int hold_frames = 0;
        int gap_frames = 0;
        bool typing = false;        // it must not overlap another
        bool hides_shift = false;   // the host's Shift only chose its character
        bool held = true;           // by the user
        int frames_since_press = 0; // likewise
        int frames_down = 0;        // on the machine
    };

    bool act_as_joystick(const KeyEvent& event, CursorKeys role);
    Chord modifier_keys(const Machine& machine) const;
    Stroke& queue(const Machine& machine, std::string source, Chord keys, bool at_typing_pace);
    void lift_finished();
    bool may_start(const Stroke& next) const;
    bool modifiers_pass() const;
    std::set<std::string> wanted_keys(const Machine& machine) const;

    std::deque<Stroke> waiting_;
    std::vector<Stroke> down_;
    int rest_frames_ = 0;
    int frames_outside_firmware_ = 0;
    std::set<std::string> modifiers_;
    std::map<std::string, std::string> joystick_keys_; // host key to control
    std::set<std::string> gamepads_;
    std::set<std::string> latched_;
};

} // namespace wirewrap
