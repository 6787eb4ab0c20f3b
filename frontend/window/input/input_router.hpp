#pragma once

#include "frontend/window/host/host_window.hpp"
#include "frontend/window/input/host_keyboard.hpp"
#include "frontend/window/input/pad_presses.hpp"

namespace wirewrap {

class Session;
class Ui;

/// Decides who gets each host event: a hot key, the menus, or the machine.
class InputRouter {
public:
    using SourceListener = std::function<void(const std::string& source)>;

    InputRouter(Session& session, HostWindow& host, Ui& ui)
        : session_(session), host_(host), ui_(ui) {}

    HostKeyboard& keyboard() { return keyboard_; }
    /// Whether the machine has a mouse, which needs the host's captured.
    bool machine_has_mouse() const;

    /// `picture` is where the machine's picture is in the window.
    void route(const HostEvents& events, Rectangle picture);
    void before_frame();
    void machine_changed();

    /// Works a gamepad's control, as if it were a real one. Throws Error for an unknown one.
    void set_scripted_pad(const std::string& control, bool on);
    /// The next key or gamepad control goes to `listener`, unless the dialog is closed first.
    void capture_next_source(SourceListener listener) { source_listener_ = std::move(listener); }
    bool capturing_source() const { return source_listener_ != nullptr; }

    /// Whether a gamepad is working the on-screen keyboard, and what it has pressed there.
    bool pad_on_keyboard() const { return pad_on_keyboard_; }
    std::vector<std::string> take_keyboard_moves() { return std::exchange(keyboard_moves_, {}); }

private:
    void route_key(const KeyEvent& event);
    void route_key_press(const KeyEvent& event);
    bool run_hot_key(const KeyEvent& event);
    bool run_window_target(const std::string& target);
    void route_gamepads();
    void route_pad_press(const std::string& control);
    void route_mouse(const HostEvents& events, Rectangle picture);
    void lose_focus();
    std::string target_of_source(const std::string& source) const;

    Session& session_;
    HostWindow& host_;
    Ui& ui_;
    HostKeyboard keyboard_;
    std::map<std::string, std::string> release_commands_; // of the hot keys that are held
    bool alt_alone_ = false;
    SourceListener source_listener_;
    PadPresses pad_presses_;
    std::set<std::string> scripted_pads_;
    std::set<std::string> pads_in_menus_; // kept from the machine until they are let go
    bool pad_on_keyboard_ = false;
    std::vector<std::string> keyboard_moves_;
    PointerInput pointer_;
    PointerInput last_pointer_;
};

} // namespace wirewrap
