#pragma once

#include "components/core/picture.hpp"
#include "frontend/window/host/key_event.hpp"

#include <memory>
#include <set>

namespace wirewrap {

class Texture;

struct HostEvents {
    std::vector<KeyEvent> keys;
    bool closed = false;
    bool focus_lost = false;
    int mouse_dx = 0; ///< while the mouse is captured
    int mouse_dy = 0;
    u8 mouse_buttons = 0; ///< as in PointerInput
};

/// The machine's picture, and how to show it behind the menus.
struct PictureLayer {
    const Texture* texture = nullptr;
    Rectangle place;
    bool scan_lines = false;
    bool changed = false; ///< the texture, since it was last presented
};

/// The SFML window, with Dear ImGui on it.
class HostWindow {
public:
    struct Size {
        int width;
        int height;

        bool operator==(const Size&) const = default;
    };

    /// Throws Error if there is no display that can do OpenGL. Call it before anything else here:
    /// SFML would abort.
    static void require_display();
    static Size desktop_size();

    HostWindow(Size size, bool full_screen);
    ~HostWindow();

    Size size() const;
    bool full_screen() const;
    void set_full_screen(bool full_screen);
    void resize(Size size);
    void set_title(const std::string& title);
    void set_vsync(bool vsync);
    void set_text_size(int pixels);
    /// A captured one is hidden anyway.
    void show_pointer(bool shown);
    bool mouse_captured() const;
    void capture_mouse(bool capture);
    std::string clipboard() const;

    /// Gives ImGui its input too. ImGui sees only a state, so a second click or key press is kept
    /// for the next call.
    HostEvents poll();
    /// The controls that are on, of the first two gamepads: "Joy1Up", "Joy2Fire".
    std::set<std::string> gamepad_controls() const;

    /// ImGui may be called between these two.
    void begin_frame();
    void end_frame();
    /// Draws that frame, unless it would look the same as the last.
    void present(const PictureLayer& layer);

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap
