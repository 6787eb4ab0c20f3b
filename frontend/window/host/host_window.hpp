#pragma once

#include "components/core/picture.hpp"
#include "frontend/window/host/native_window.hpp"

namespace wirewrap {

class Fonts;
class Texture;

struct HostEvents {
    std::vector<KeyEvent> keys;
    std::vector<std::filesystem::path> dropped_files;
    bool closed = false;
    bool focus_lost = false;
    int mouse_dx = 0; ///< while the mouse is captured
    int mouse_dy = 0;
    u8 mouse_buttons = 0; ///< as in PointerInput
};

/// Who is using the keyboard. While a key is being chosen for a binding, ImGui sees only Escape.
enum class KeyUse : u8 { machine, imgui, binding };

struct PictureLook {
    bool scan_lines = false;
    bool crt = false;
    bool composite = false; ///< for the CRT: the colour is carried at a lower bandwidth
};

/// The machine's picture, and how to show it behind the menus.
struct PictureLayer {
    const Texture* texture = nullptr;
    Rectangle place;
    PictureLook look;
};

/// The window, with Dear ImGui on it.
class HostWindow {
public:
    using Size = WindowSize;

    static Size desktop_size();

    explicit HostWindow(Size size);
    ~HostWindow();

    Size size() const;
    /// False while it is minimised or covered.
    bool visible() const;
    bool full_screen() const;
    void set_full_screen(bool full_screen);
    void resize(Size size);
    void set_minimum_size(Size size);
    void set_title(const std::string& title);
    void set_vsync(bool vsync);
    Fonts& fonts();
    bool has_shaders() const;
    /// A captured one is hidden anyway.
    void show_pointer(bool shown);
    bool mouse_captured() const;
    void capture_mouse(bool capture);
    std::string clipboard() const;

    /// Gives ImGui its input too. ImGui sees only a state, so a second click, or a second key that
    /// it may use, is kept for the next call.
    HostEvents poll(KeyUse use);
    /// Presses a key for ImGui alone.
    void tap_menu_key(const std::string& key);

    /// ImGui may be called between these two.
    void begin_frame();
    void end_frame();
    /// Draws that frame, unless it would look the same as the last.
    void present(const PictureLayer& layer);
    /// How many frames have been drawn.
    u64 frames_presented() const;

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap
