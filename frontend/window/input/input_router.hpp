#pragma once

#include "frontend/window/host/host_window.hpp"
#include "frontend/window/input/host_keyboard.hpp"

namespace wirewrap {

class Session;
class Ui;

/// Decides who gets each host event: a hot key, the menus, or the machine.
class InputRouter {
public:
    InputRouter(Session& session, HostWindow& host, Ui& ui)
        : session_(session), host_(host), ui_(ui) {}

    HostKeyboard& keyboard() { return keyboard_; }
    /// Whether the machine has a mouse, which needs the host's captured.
    bool machine_has_mouse() const;

    /// `picture` is where the machine's picture is in the window.
    void take_events(Rectangle picture);
    void before_frame();
    void machine_changed();

private:
    void route_key(const KeyEvent& event);
    bool run_hot_key(const KeyEvent& event);
    void route_mouse(const HostEvents& events, Rectangle picture);
    void lose_focus();

    Session& session_;
    HostWindow& host_;
    Ui& ui_;
    HostKeyboard keyboard_;
    std::map<std::string, std::string> release_commands_; // of the hot keys that are held
    PointerInput pointer_;
    PointerInput last_pointer_;
};

} // namespace wirewrap
