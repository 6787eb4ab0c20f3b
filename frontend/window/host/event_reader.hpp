#pragma once

#include "frontend/window/host/host_window.hpp"

#include <SFML/Window/Event.hpp>
#include <deque>
#include <optional>

namespace wirewrap {

/// Turns SFML's events into our own, and into ImGui's input state.
class EventReader {
public:
    /// Tells ImGui which keys are which.
    EventReader();

    void add(const sf::Event& event) { pending_.push_back(event); }
    /// Takes as many events as ImGui can see in one frame.
    HostEvents read();

    /// While the mouse is captured, it is read as movement from here, and ImGui does not see it.
    void set_mouse_anchor(std::optional<sf::Vector2i> anchor);
    /// For a new window, which will not report keys coming up.
    void forget_keys();

private:
    bool must_wait(const sf::Event& event) const;
    void read_event(const sf::Event& event, HostEvents& events);
    void read_key(const sf::Event::KeyEvent& key, bool down, HostEvents& events);
    void read_text(char32_t character, HostEvents& events);
    void read_button(const sf::Event::MouseButtonEvent& button, bool down);
    void read_movement(sf::Vector2i position, HostEvents& events);

    std::deque<sf::Event> pending_;
    std::set<int> keys_down_;
    bool keys_changed_ = false; // in this read
    bool acted_ = false;        // likewise: a click, or a key that does more than type
    char32_t unknown_key_character_ = 0;
    u8 buttons_ = 0;
    std::optional<sf::Vector2i> anchor_;
    std::optional<sf::Vector2i> last_position_;
};

} // namespace wirewrap
