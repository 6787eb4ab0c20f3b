#include "components/core/utf8.hpp"
#include "frontend/window/host/key_names.hpp"

#include <algorithm>
#include <cstring>

#include "frontend/window/host/x11/keyboard.hpp"

#include <X11/XKBlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>

namespace wirewrap::x11 {

namespace {

/// Keys that layouts and their options move about, as when Caps Lock is made a Ctrl.
constexpr std::pair<KeySym, std::string_view> movable_keys[] = {
    {XK_Control_L, "LControl"},
    {XK_Control_R, "RControl"},
    {XK_Alt_L, "LAlt"},
    {XK_Alt_R, "RAlt"},
    {XK_Super_L, "LSystem"},
    {XK_Escape, "Escape"},
    {XK_BackSpace, "Backspace"},
    {XK_Caps_Lock, "CapsLock"},
    {XK_ISO_Level3_Shift, unknown_host_key},
};

/// A key with a legend that a US keyboard lacks, such as é or ж, goes by its position.
std::string key_by_legend(const XKeyEvent& event, const std::string& position) {
    const KeySym symbol = XkbKeycodeToKeysym(event.display, static_cast<KeyCode>(event.keycode),
                                             XkbGroupForCoreState(event.state), 0);
    for (const auto& [movable, name] : movable_keys)
        if (symbol == movable)
            return std::string(name);
    // The symbols of ASCII's characters are their codes. The top row is digits on every layout.
    const std::string name = key_with_legend(static_cast<char32_t>(symbol));
    return name == unknown_host_key || position.starts_with("Num") ? position : name;
}

} // namespace

Keyboard::Keyboard(::Window window) : input_method_(XOpenIM(display(), nullptr, nullptr, nullptr)) {
    if (input_method_ != nullptr)
        input_context_ = XCreateIC(input_method_, XNClientWindow, window, XNFocusWindow, window,
                                   XNInputStyle, XIMPreeditNothing | XIMStatusNothing, nullptr);
    // Otherwise a key that repeats seems to come up each time.
    XkbSetDetectableAutoRepeat(display(), True, nullptr);
    read_places();
}

Keyboard::~Keyboard() {
    if (input_context_ != nullptr)
        XDestroyIC(input_context_);
    if (input_method_ != nullptr)
        XCloseIM(input_method_);
}

void Keyboard::read_places() {
    positions_.fill(std::string(unknown_host_key));
    XkbDescPtr keyboard = XkbGetMap(display(), 0, XkbUseCoreKbd);
    if (keyboard == nullptr)
        return;
    if (XkbGetNames(display(), XkbKeyNamesMask, keyboard) == Success) {
        for (int code = keyboard->min_key_code; code <= keyboard->max_key_code; ++code) {
            const char* place = keyboard->names->keys[code].name;
            positions_[code] = key_at_place({place, ::strnlen(place, XkbKeyNameLength)});
        }
    }
    XkbFreeKeyboard(keyboard, 0, True);
}

std::u32string Keyboard::typed_text(XKeyEvent& event) const {
    std::array<char, 64> text{};
    if (input_context_ == nullptr) { // the text is then Latin-1
        const int size = XLookupString(&event, text.data(), text.size(), nullptr, nullptr);
        return std::u32string(size > 0 ? 1 : 0, static_cast<unsigned char>(text.front()));
    }
    Status status = 0;
    const int size =
        Xutf8LookupString(input_context_, &event, text.data(), text.size(), nullptr, &status);
    return status == XBufferOverflow ? U"" : decode_utf8({text.data(), std::size_t(size)});
}

void Keyboard::read(XEvent& event, std::vector<KeyEvent>& keys) {
    XKeyEvent key = event.xkey;
    const bool down = event.type == KeyPress;
    const bool composing = XFilterEvent(&event, None) == True;
    const std::u32string text = down && !composing ? typed_text(key) : U"";
    if (key.keycode == 0) { // an input method has composed it, so there is no key to come up
        for (const char32_t character : text)
            for (const bool going_down : {true, false})
                keys.push_back({std::string(unknown_host_key), going_down, character});
        return;
    }
    const std::size_t code = key.keycode % key_codes;
    keys.push_back({.key = key_by_legend(key, positions_[code]),
                    .down = down,
                    .character = text.empty() ? 0 : text.front(),
                    .control = (key.state & ControlMask) != 0,
                    .alt = (key.state & Mod1Mask) != 0,
                    .shift = (key.state & ShiftMask) != 0,
                    .repeat = down && down_[code],
                    .position = positions_[code]});
    down_[code] = down;
}

} // namespace wirewrap::x11
