#include "components/core/error.hpp"
#include "frontend/window/host/host_window.hpp"

#include <cstdlib>

// Xlib's headers define macros such as None, Bool and Status, so this file is built on its own.
#include <GL/glx.h>

namespace wirewrap {

void HostWindow::require_display() {
    constexpr std::string_view remedy = "add --headless to run without a window";
    const char* name = std::getenv("DISPLAY");
    if (name == nullptr || *name == '\0')
        throw Error("there is no display (DISPLAY is not set); {}", remedy);
    // A server may reset when its last client leaves, so this connection stays until the exit.
    static ::Display* display = nullptr;
    if (display == nullptr)
        display = XOpenDisplay(name);
    if (display == nullptr)
        throw Error("cannot open the display '{}'; {}", name, remedy);
    if (glXQueryExtension(display, nullptr, nullptr) == 0)
        throw Error("the display '{}' has no OpenGL; install libgl1-mesa-dri, or {}", name, remedy);
}

} // namespace wirewrap
