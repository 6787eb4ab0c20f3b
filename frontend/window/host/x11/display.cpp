#include "components/core/error.hpp"
#include "frontend/window/host/native_window.hpp"

#include <algorithm>
#include <cstdlib>

#include "frontend/window/host/x11/display.hpp"

#include <GL/glx.h>

namespace wirewrap {

void require_display() {
    x11::display();
}

namespace x11 {

namespace {

::Display* connect() {
    constexpr std::string_view remedy = "add --headless to run without a window";
    const char* name = std::getenv("DISPLAY");
    if (name == nullptr || *name == '\0')
        throw Error("there is no display (DISPLAY is not set); {}", remedy);
    ::Display* connection = XOpenDisplay(name);
    if (connection == nullptr)
        throw Error("cannot open the display '{}'; {}", name, remedy);
    if (glXQueryExtension(connection, nullptr, nullptr) == 0)
        throw Error("the display '{}' has no OpenGL; install libgl1-mesa-dri, or {}", name, remedy);
    return connection;
}

/// Another program's window may vanish at any moment, and Xlib would end ours over it.
class ToleratedErrors {
public:
    ToleratedErrors() : usual_(XSetErrorHandler([](::Display*, XErrorEvent*) { return 0; })) {}
    ~ToleratedErrors() {
        XSync(display(), False);
        XSetErrorHandler(usual_);
    }

private:
    XErrorHandler usual_;
};

/// Xlib hands over 32-bit items as longs.
template <typename Items>
Items read_property(::Window window, Atom property, int wanted_format) {
    constexpr long most_words = 1 << 20;
    const ToleratedErrors tolerated;
    Atom type = None;
    int format = 0;
    unsigned long count = 0;
    unsigned long left = 0;
    unsigned char* data = nullptr;
    if (XGetWindowProperty(display(), window, property, 0, most_words, False, AnyPropertyType,
                           &type, &format, &count, &left, &data) != Success)
        return {};
    const auto* first = reinterpret_cast<const typename Items::value_type*>(data);
    Items items(first, first + (format == wanted_format ? count : 0));
    XFree(data);
    return items;
}

} // namespace

::Display* display() {
    // A server may reset when its last client leaves, so this connection stays until the exit.
    static ::Display* const connection = connect();
    return connection;
}

Atom atom(const char* name) {
    return XInternAtom(display(), name, False);
}

std::vector<unsigned long> read_numbers(::Window window, Atom property) {
    return read_property<std::vector<unsigned long>>(window, property, 32);
}

std::string read_bytes(::Window window, Atom property) {
    return read_property<std::string>(window, property, 8);
}

void write_numbers(::Window window, const char* property, Atom type,
                   const std::vector<unsigned long>& numbers) {
    XChangeProperty(display(), window, atom(property), type, 32, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(numbers.data()),
                    static_cast<int>(numbers.size()));
}

void send_message(::Window to, ::Window subject, const char* type,
                  const std::vector<unsigned long>& numbers) {
    const ToleratedErrors tolerated;
    XEvent event{};
    event.xclient.type = ClientMessage;
    event.xclient.window = subject;
    event.xclient.message_type = atom(type);
    event.xclient.format = 32;
    std::ranges::copy(numbers, event.xclient.data.l);
    // The window manager hears what is sent to the root with this mask.
    const long mask =
        to == DefaultRootWindow(display()) ? SubstructureRedirectMask | SubstructureNotifyMask : 0;
    XSendEvent(display(), to, False, mask, &event);
}

} // namespace x11

} // namespace wirewrap
