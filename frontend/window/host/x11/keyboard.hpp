#pragma once

#include "frontend/window/host/key_event.hpp"

#include <array>
#include <bitset>

#include "frontend/window/host/x11/display.hpp"

namespace wirewrap::x11 {

/// Reads a window's key events: where each key is, what is printed on it, and what it typed.
class Keyboard {
public:
    explicit Keyboard(::Window window);
    ~Keyboard();
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;

    /// Appends what a KeyPress or KeyRelease comes to.
    void read(XEvent& event, std::vector<KeyEvent>& keys);
    void forget_keys() { down_.reset(); }

private:
    static constexpr std::size_t key_codes = 256;

    void read_places();
    std::u32string typed_text(XKeyEvent& event) const;

    XIM input_method_;
    XIC input_context_ = nullptr;
    std::array<std::string, key_codes> positions_;
    std::bitset<key_codes> down_;
};

} // namespace wirewrap::x11
