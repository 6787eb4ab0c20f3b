#include "frontend/window/host/event_reader.hpp"

#include "frontend/window/host/key_names.hpp"

#include <algorithm>
#include <cfloat>
#include <imgui.h>

namespace wirewrap {

namespace {

constexpr std::pair<std::string_view, ImGuiKey> imgui_keys[] = {
    {"Tab", ImGuiKey_Tab},
    {"Left", ImGuiKey_LeftArrow},
    {"Right", ImGuiKey_RightArrow},
    {"Up", ImGuiKey_UpArrow},
    {"Down", ImGuiKey_DownArrow},
    {"PageUp", ImGuiKey_PageUp},
    {"PageDown", ImGuiKey_PageDown},
    {"Home", ImGuiKey_Home},
    {"End", ImGuiKey_End},
    {"Insert", ImGuiKey_Insert},
    {"Delete", ImGuiKey_Delete},
    {"Backspace", ImGuiKey_Backspace},
    {"Space", ImGuiKey_Space},
    {"Enter", ImGuiKey_Enter},
    {"Escape", ImGuiKey_Escape},
    {"A", ImGuiKey_A},
    {"C", ImGuiKey_C},
    {"V", ImGuiKey_V},
    {"X", ImGuiKey_X},
    {"Y", ImGuiKey_Y},
    {"Z", ImGuiKey_Z},
};

bool is_printable_key(const KeyEvent& key) {
    constexpr char32_t delete_code = 0x7F;
    return key.character >= U' ' && key.character != delete_code && !key.control && !key.alt;
}

/// ImGui queues characters, so any number of these may come in one frame.
bool is_plain_typing(const KeyEvent& key) {
    return (is_printable_key(key) && key.key != "Space") || key.key.ends_with("Shift");
}

bool is_imgui_action(const KeyEvent& key) {
    return key.down && !key.repeat && !is_plain_typing(key);
}

/// What follows a hot key may be meant for the dialog that it opens.
bool may_move_focus(const KeyEvent& key) {
    return key.down ? is_function_key(key.key) || key.key == "Menu" || key.alt : key.key == "LAlt";
}

const KeyEvent* key_of_event(const EventReader::Event& event) {
    const auto* from_pad = std::get_if<MenuKey>(&event);
    return from_pad != nullptr ? &from_pad->event : std::get_if<KeyEvent>(&event);
}

} // namespace

EventReader::EventReader() {
    for (const auto& [name, key] : imgui_keys)
        ImGui::GetIO().KeyMap[key] = key;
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
    buttons_ = 0;
    ImGuiIO& io = ImGui::GetIO();
    std::ranges::fill(io.KeysDown, false);
    std::ranges::fill(io.MouseDown, false);
    io.KeyCtrl = io.KeyShift = false;
}

HostEvents EventReader::read(KeyUse use) {
    HostEvents events;
    use_ = use;
    keys_changed_ = acted_ = false;
    for (; !pending_.empty() && !must_wait(pending_.front()); pending_.pop_front())
        read_event(pending_.front(), events);
    events.mouse_buttons = buttons_;
    return events;
}

bool EventReader::must_wait(const Event& event) const {
    if (const KeyEvent* key = key_of_event(event))
        return acted_ || (use_ == KeyUse::imgui && is_imgui_action(*key) && keys_changed_);
    const auto* mouse = std::get_if<sf::Event>(&event);
    if (mouse == nullptr)
        return false;
    const bool button = mouse->type == sf::Event::MouseButtonPressed ||
                        mouse->type == sf::Event::MouseButtonReleased;
    return button ? acted_ || keys_changed_ : acted_ && mouse->type == sf::Event::MouseMoved;
}

void EventReader::read_event(const Event& event, HostEvents& events) {
    if (const KeyEvent* key = key_of_event(event)) {
        show_key_to_imgui(*key);
        if (std::holds_alternative<KeyEvent>(event))
            events.keys.push_back(*key);
    } else if (const auto* mouse = std::get_if<sf::Event>(&event)) {
        read_mouse(*mouse, events);
    } else {
        events.focus_lost = true;
        forget_keys();
    }
}

void EventReader::read_mouse(const sf::Event& event, HostEvents& events) {
    ImGuiIO& io = ImGui::GetIO();
    switch (event.type) {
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

void EventReader::show_key_to_imgui(const KeyEvent& key) {
    if (use_ == KeyUse::binding && key.down && key.key != "Escape")
        return;
    keys_changed_ = true;
    acted_ =
        !key.repeat && (may_move_focus(key) || (use_ == KeyUse::imgui && is_imgui_action(key)));

    ImGuiIO& io = ImGui::GetIO();
    io.KeyCtrl = key.key.ends_with("Control") ? key.down : key.control;
    io.KeyShift = key.key.ends_with("Shift") ? key.down : key.shift;
    for (const auto& [name, meaning] : imgui_keys)
        if (name == key.key)
            io.KeysDown[meaning] = key.down;
    // ImGui before 1.88 works a menu item or a button only with Space.
    if (key.key == "Enter" && !(key.down && io.WantTextInput))
        io.KeysDown[ImGuiKey_Space] = key.down;
    if (key.down && is_printable_key(key))
        io.AddInputCharacter(key.character);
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
