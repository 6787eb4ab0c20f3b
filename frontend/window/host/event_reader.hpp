#pragma once

#include "frontend/window/host/host_window.hpp"

#include <SFML/Window/Event.hpp>
#include <deque>
#include <optional>

namespace wirewrap {

/// A key that a gamepad presses for the menus. Only ImGui sees it.
struct MenuKey {
    KeyEvent event;
};

/// Turns SFML's mouse events and the desktop's key events into our own, and into ImGui's input.
class EventReader {
public:
    using Event = std::variant<sf::Event, KeyEvent, MenuKey, FocusLost>;

    /// Tells ImGui which keys are which.
    EventReader();

    void add(Event event) { pending_.push_back(std::move(event)); }
    /// Takes as many events as ImGui can see in one frame. Keys that it is not using never wait.
    HostEvents read(KeyUse use);

    /// While the mouse is captured, it is read as movement from here, and ImGui does not see it.
    void set_mouse_anchor(std::optional<sf::Vector2i> anchor);

private:
    bool must_wait(const Event& event) const;
    void read_event(const Event& event, HostEvents& events);
    void read_mouse(const sf::Event& event, HostEvents& events);
    void show_key_to_imgui(const KeyEvent& key);
    void read_button(const sf::Event::MouseButtonEvent& button, bool down);
    void read_movement(sf::Vector2i position, HostEvents& events);
    void forget_keys();

    std::deque<Event> pending_;
    KeyUse use_ = KeyUse::machine;
    bool keys_changed_ = false; // in this read
    bool acted_ = false;        // likewise: a click, or a key that does more than type
    u8 buttons_ = 0;
    std::optional<sf::Vector2i> anchor_;
    std::optional<sf::Vector2i> last_position_;
};

} // namespace wirewrap
