#pragma once

#include <string>
#include <vector>

namespace wirewrap {

/// What commands may ask of the window. The session's window service implements it.
class WindowControl {
public:
    /// The middle of a menu, button or the like, in the window's pixels.
    struct ControlPlace {
        std::string label;
        float x;
        float y;
    };

    virtual ~WindowControl() = default;

    /// Both throw Error for an unknown panel.
    virtual bool panel_shown(std::string_view panel) = 0;
    virtual void show_panel(std::string_view panel, bool shown) = 0;
    virtual std::vector<ControlPlace> visible_controls() = 0;
    /// Lines of NAME VALUE about what the window is doing.
    virtual std::string describe() = 0;
    /// Both throw Error for an unknown name.
    virtual void bind(const std::string& source, const std::string& target) = 0;
    virtual void work_gamepad(const std::string& control, bool on) = 0;
    /// Types the clipboard.
    virtual void paste() = 0;
    /// Throws CommandFailure if the machine has no mouse to capture it for.
    virtual void capture_mouse(bool capture) = 0;
};

} // namespace wirewrap
