#include "frontend/window/host/event_reader.hpp"

#include "frontend/window/input/key_translation.hpp"

#include <cfloat>
#include <fmt/core.h>
#include <imgui.h>
#include <utility>

namespace wirewrap {

namespace {

using SfKey = sf::Keyboard;

constexpr std::string_view names_from_escape[] = {
    "Escape",   "LControl",  "LShift",   "LAlt",     "LSystem",   "RControl", "RShift", "RAlt",
    "RSystem",  "Menu",      "LBracket", "RBracket", "Semicolon", "Comma",    "Period", "Quote",
    "Slash",    "Backslash", "Tilde",    "Equal",    "Hyphen",    "Space",    "Enter",  "Backspace",
    "Tab",      "PageUp",    "PageDown", "End",      "Home",      "Insert",   "Delete", "Add",
    "Subtract", "Multiply",  "Divide",   "Left",     "Right",     "Up",       "Down",
};
static_assert(std::size(names_from_escape) == SfKey::Numpad0 - SfKey::Escape);

std::string host_key_name(SfKey::Key key) {
    if (key < SfKey::A || key > SfKey::Pause)
        return std::string(unknown_host_key);
    if (key <= SfKey::Z)
        return {static_cast<char>('A' + key - SfKey::A)};
    if (key <= SfKey::Num9)
        return fmt::format("Num{}", key - SfKey::Num0);
    if (key < SfKey::Numpad0)
        return std::string(names_from_escape[key - SfKey::Escape]);
    if (key <= SfKey::Numpad9)
        return fmt::format("Numpad{}", key - SfKey::Numpad0);
    return key <= SfKey::F15 ? fmt::format("F{}", key - SfKey::F1 + 1) : "Pause";
}

constexpr std::pair<ImGuiKey_, SfKey::Key> imgui_keys[] = {
    {ImGuiKey_Tab, SfKey::Tab},
    {ImGuiKey_LeftArrow, SfKey::Left},
    {ImGuiKey_RightArrow, SfKey::Right},
    {ImGuiKey_UpArrow, SfKey::Up},
    {ImGuiKey_DownArrow, SfKey::Down},
    {ImGuiKey_PageUp, SfKey::PageUp},
    {ImGuiKey_PageDown, SfKey::PageDown},
    {ImGuiKey_Home, SfKey::Home},
    {ImGuiKey_End, SfKey::End},
    {ImGuiKey_Insert, SfKey::Insert},
    {ImGuiKey_Delete, SfKey::Delete},
    {ImGuiKey_Backspace, SfKey::Backspace},
    {ImGuiKey_Space, SfKey::Space},
    {ImGuiKey_Enter, SfKey::Enter},
    {ImGuiKey_Escape, SfKey::Escape},
    {ImGuiKey_A, SfKey::A},
    {ImGuiKey_C, SfKey::C},
    {ImGuiKey_V, SfKey::V},
    {ImGuiKey_X, SfKey::X},
    {ImGuiKey_Y, SfKey::Y},
    {ImGuiKey_Z, SfKey::Z},
};

/// ImGui queues characters, so any number of these may come in one frame.
bool is_plain_typing(const sf::Event::KeyEvent& key) {
    const std::string name = host_key_name(key.code);
    return !key.control && !key.alt && (is_character_key(name) || name.ends_with("Shift"));
}

} // namespace

EventReader::EventReader() {
    for (const auto& [meaning, key] : imgui_keys)
        ImGui::GetIO().KeyMap[meaning] = key;
}

void EventReader::set_mouse_anchor(std::optional<sf::Vector2i> anchor) {
    anchor_ = anchor;
    last_position_.reset();
    buttons_ = 0;
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = {-FLT_MAX, -FLT_MAX};
    std::ranges::fill(io.MouseDown, false);
}

void EventReader::forget_keys() {
    keys_down_.clear();
    buttons_ = 0;
    ImGuiIO& io = ImGui::GetIO();
    std::ranges::fill(io.KeysDown, false);
    std::ranges::fill(io.MouseDown, false);
    io.KeyCtrl = io.KeyShift = io.KeyAlt = false;
}

HostEvents EventReader::read() {
    HostEvents events;
    keys_changed_ = acted_ = false;
    while (!pending_.empty() && !must_wait(pending_.front())) {
        const sf::Event event = pending_.front();
        pending_.pop_front();
        read_event(event, events);
    }
    events.mouse_buttons = buttons_;
    return events;
}

bool EventReader::must_wait(const sf::Event& event) const {
    switch (event.type) {
    case sf::Event::KeyPressed: return acted_ || (!is_plain_typing(event.key) && keys_changed_);
    case sf::Event::MouseButtonPressed:
    case sf::Event::MouseButtonReleased: return acted_ || keys_changed_;
    case sf::Event::KeyReleased:
    case sf::Event::MouseMoved: return acted_;
    default: return false;
    }
}

void EventReader::read_event(const sf::Event& event, HostEvents& events) {
    ImGuiIO& io = ImGui::GetIO();
    switch (event.type) {
    case sf::Event::Closed: events.closed = true; break;
    case sf::Event::LostFocus:
        events.focus_lost = true;
        forget_keys();
        break;
    case sf::Event::KeyPressed: read_key(event.key, true, events); break;
    case sf::Event::KeyReleased: read_key(event.key, false, events); break;
    case sf::Event::TextEntered: read_text(event.text.unicode, events); break;
    case sf::Event::MouseButtonPressed: read_button(event.mouseButton, true); break;
    case sf::Event::MouseButtonReleased: read_button(event.mouseButton, false); break;
    case sf::Event::MouseMoved:
        read_movement({event.mouseMove.x, event.mouseMove.y}, events);
        break;
    case sf::Event::MouseLeft:
        if (buttons_ == 0)
            io.MousePos = {-FLT_MAX, -FLT_MAX};
        break;
    case sf::Event::MouseWheelScrolled:
        (event.mouseWheelScroll.wheel == sf::Mouse::VerticalWheel ? io.MouseWheel
                                                                  : io.MouseWheelH) +=
            event.mouseWheelScroll.delta;
        break;
    default: break;
    }
}

void EventReader::read_key(const sf::Event::KeyEvent& key, bool down, HostEvents& events) {
    const bool known = key.code != SfKey::Unknown;
    const bool repeat = down && known && keys_down_.contains(key.code);
    if (down)
        keys_down_.insert(key.code);
    else
        keys_down_.erase(key.code);
    keys_changed_ = true;
    acted_ = down && !is_plain_typing(key);
    if (!down)
        unknown_key_character_ = 0;
    events.keys.push_back(
        {host_key_name(key.code), down, 0, key.control, key.alt, key.shift, repeat});

    // The event's own flags are those from before it.
    ImGuiIO& io = ImGui::GetIO();
    io.KeyCtrl = key.code == SfKey::LControl || key.code == SfKey::RControl ? down : key.control;
    io.KeyShift = key.code == SfKey::LShift || key.code == SfKey::RShift ? down : key.shift;
    io.KeyAlt = key.code == SfKey::LAlt || key.code == SfKey::RAlt ? down : key.alt;
    if (known)
        io.KeysDown[key.code] = down;
}

void EventReader::read_text(char32_t character, HostEvents& events) {
    if (events.keys.empty() || !events.keys.back().down || events.keys.back().character != 0) {
        // An input method has composed it, so there is no key to come up.
        events.keys.push_back({std::string(unknown_host_key), true, character});
        events.keys.push_back({std::string(unknown_host_key), false, character});
    } else {
        KeyEvent& key = events.keys.back();
        key.character = character;
        if (key.key == unknown_host_key)
            key.repeat = std::exchange(unknown_key_character_, character) == character;
    }
    if (character >= U' ' && !ImGui::GetIO().KeyAlt)
        ImGui::GetIO().AddInputCharacter(character);
}

void EventReader::read_button(const sf::Event::MouseButtonEvent& button, bool down) {
    if (button.button > sf::Mouse::Middle)
        return;
    acted_ = true;
    const u8 mask = button.button == sf::Mouse::Left     ? 1
                    : button.button == sf::Mouse::Middle ? 2
                                                         : 4;
    buttons_ = down ? buttons_ | mask : buttons_ & ~mask;
    if (anchor_)
        return;
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = {static_cast<float>(button.x), static_cast<float>(button.y)};
    io.MouseDown[button.button] = down;
}

void EventReader::read_movement(sf::Vector2i position, HostEvents& events) {
    if (!anchor_) {
        ImGui::GetIO().MousePos = {static_cast<float>(position.x), static_cast<float>(position.y)};
        return;
    }
    // A jump to the anchor is the window putting the pointer back.
    if (last_position_ && position != *anchor_) {
        events.mouse_dx += position.x - last_position_->x;
        events.mouse_dy += position.y - last_position_->y;
    }
    last_position_ = position;
}

} // namespace wirewrap
