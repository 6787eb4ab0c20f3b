#pragma once

#include "frontend/window/host/key_event.hpp"

#include <filesystem>
#include <memory>
#include <variant>
#include <vector>

namespace wirewrap {

struct WindowSize {
    int width = 0;
    int height = 0;

    bool operator==(const WindowSize&) const = default;
};

/// No key that is down will be heard to come up.
struct FocusLost {};

struct NativeEvents {
    std::vector<std::variant<KeyEvent, FocusLost>> keyboard;
    std::vector<std::filesystem::path> dropped_files;
    bool closed = false;
    bool exposed = false; ///< some of the window must be drawn again
};

/// Throws Error if there is no display that can do OpenGL. Call it before anything of SFML's, which
/// would abort.
void require_display();

/// The desktop's window, for SFML to draw in. It does what SFML 2.5 cannot: hardware key codes,
/// dropped files, a minimum size, and full screen without a new window.
class NativeWindow {
public:
    explicit NativeWindow(WindowSize size);
    ~NativeWindow();

    unsigned long handle() const;
    /// False while it is minimised, on another desktop or wholly covered.
    bool visible() const;

    void set_minimum_size(WindowSize size);
    /// Leaving it brings back the size and the place.
    void set_full_screen(bool full_screen);

    NativeEvents poll();

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap
