#include "frontend/window/host/gamepads.hpp"

#include <SFML/Window/Joystick.hpp>
#include <cmath>

namespace wirewrap {

namespace {

using SfmlPad = sf::Joystick;

void add_gamepad_controls(std::set<std::string>& controls, unsigned pad, const std::string& name) {
    constexpr float dead_zone = 45; // of 100
    const auto add_axis = [&](SfmlPad::Axis stick, SfmlPad::Axis hat, const char* low,
                              const char* high) {
        const float position =
            SfmlPad::getAxisPosition(pad, stick) + SfmlPad::getAxisPosition(pad, hat);
        if (std::abs(position) > dead_zone)
            controls.insert(name + (position < 0 ? low : high));
    };
    add_axis(SfmlPad::X, SfmlPad::PovX, "Left", "Right");
    add_axis(SfmlPad::Y, SfmlPad::PovY, "Up", "Down");
    for (unsigned button = 0; button < SfmlPad::getButtonCount(pad); ++button)
        if (SfmlPad::isButtonPressed(pad, button))
            controls.insert(name + "Button" + std::to_string(button));
}

} // namespace

std::set<std::string> read_gamepads() {
    std::set<std::string> controls;
    int found = 0;
    for (unsigned pad = 0; pad < SfmlPad::Count && found < 2; ++pad)
        // Some laptops list their tilt sensor as a joystick, without buttons.
        if (SfmlPad::isConnected(pad) && SfmlPad::getButtonCount(pad) > 0)
            add_gamepad_controls(controls, pad, "Pad" + std::to_string(++found));
    return controls;
}

} // namespace wirewrap
