#include "frontend/window/host/native_window.hpp"

#include "components/core/error.hpp"

#include <algorithm>

#include "frontend/window/host/x11/drop_target.hpp"
#include "frontend/window/host/x11/keyboard.hpp"

#include <GL/glx.h>
#include <X11/Xatom.h>

namespace wirewrap {

namespace {

using x11::atom;
using x11::display;

::Window root_window() {
    return DefaultRootWindow(display());
}

XWindowAttributes attributes_of(::Window window) {
    XWindowAttributes attributes{};
    XGetWindowAttributes(display(), window, &attributes);
    return attributes;
}

::Window create_centred_window(WindowSize size) {
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 5, GLX_BLUE_SIZE, 5, None};
    const std::unique_ptr<XVisualInfo, int (*)(void*)> visual(
        glXChooseVisual(display(), DefaultScreen(display()), wanted), XFree);
    if (!visual)
        throw Error("the display has no OpenGL mode in true colour; install libgl1-mesa-dri, or "
                    "add --headless to run without a window");
    XSetWindowAttributes attributes{};
    attributes.colormap = XCreateColormap(display(), root_window(), visual->visual, AllocNone);
    attributes.bit_gravity = NorthWestGravity;
    attributes.event_mask = KeyPressMask | KeyReleaseMask | FocusChangeMask | ExposureMask |
                            StructureNotifyMask | VisibilityChangeMask | PropertyChangeMask;
    const XWindowAttributes desktop = attributes_of(root_window());
    return XCreateWindow(display(), root_window(), std::max(desktop.width - size.width, 0) / 2,
                         std::max(desktop.height - size.height, 0) / 2, size.width, size.height, 0,
                         visual->depth, InputOutput, visual->visual,
                         CWColormap | CWBitGravity | CWEventMask | CWBackPixel | CWBorderPixel,
                         &attributes);
}

bool lists_atom(::Window window, const char* property, const char* wanted) {
    return std::ranges::count(x11::read_numbers(window, atom(property)), atom(wanted)) != 0;
}

} // namespace

struct NativeWindow::Private {
    void read_event(XEvent& event, NativeEvents& events);
    void read_message(XEvent& event, NativeEvents& events);

    ::Window window;
    x11::Keyboard keyboard{window};
    x11::DropTarget drops{window};
    XWindowAttributes before_full_screen{};
    bool mapped = true;
    bool covered = false;
    bool minimised = false; // a compositor keeps such a window mapped, for its thumbnail
};

NativeWindow::NativeWindow(WindowSize size) : private_(new Private{create_centred_window(size)}) {
    // The desktop finds the launcher, and so the icon in its dock, by this name.
    std::string name = "wirewrap";
    XClassHint window_class{name.data(), name.data()};
    XSetClassHint(display(), handle(), &window_class);
    XStoreName(display(), handle(), name.c_str());
    XMapWindow(display(), handle());
    XSync(display(), False);
}

NativeWindow::~NativeWindow() {
    // SFML's last requests about the window may still be on their way, and would be fatal errors
    // if it were destroyed. It goes with the connection.
    XWithdrawWindow(display(), handle(), DefaultScreen(display()));
    XFlush(display());
}

unsigned long NativeWindow::handle() const {
    return private_->window;
}

bool NativeWindow::visible() const {
    return private_->mapped && !private_->covered && !private_->minimised;
}

void NativeWindow::set_minimum_size(WindowSize size) {
    XSizeHints hints{};
    hints.flags = PMinSize;
    hints.min_width = size.width;
    hints.min_height = size.height;
    XSetWMNormalHints(display(), handle(), &hints);
    XFlush(display());
}

void NativeWindow::set_full_screen(bool full_screen) {
    constexpr unsigned long from_a_program = 1;
    if (lists_atom(root_window(), "_NET_SUPPORTED", "_NET_WM_STATE_FULLSCREEN")) {
        x11::send_message(root_window(), handle(), "_NET_WM_STATE",
                          {full_screen, atom("_NET_WM_STATE_FULLSCREEN"), None, from_a_program});
        return;
    }
    if (full_screen)
        private_->before_full_screen = attributes_of(handle());
    const XWindowAttributes place =
        full_screen ? attributes_of(root_window()) : private_->before_full_screen;
    XMoveResizeWindow(display(), handle(), place.x, place.y, place.width, place.height);
    XFlush(display());
}

NativeEvents NativeWindow::poll() {
    NativeEvents events;
    while (XPending(display()) > 0) {
        XEvent event{};
        XNextEvent(display(), &event);
        private_->read_event(event, events);
    }
    return events;
}

void NativeWindow::Private::read_event(XEvent& event, NativeEvents& events) {
    switch (event.type) {
    case KeyPress:
    case KeyRelease: {
        std::vector<KeyEvent> keys;
        keyboard.read(event, keys);
        events.keyboard.insert(events.keyboard.end(), keys.begin(), keys.end());
        break;
    }
    case FocusOut:
        keyboard.forget_keys();
        events.keyboard.emplace_back(FocusLost{});
        break;
    case MappingNotify: XRefreshKeyboardMapping(&event.xmapping); break;
    case Expose: events.exposed = true; break;
    case MapNotify:
    case UnmapNotify: mapped = event.type == MapNotify; break;
    case VisibilityNotify: covered = event.xvisibility.state == VisibilityFullyObscured; break;
    case PropertyNotify:
        if (event.xproperty.atom == atom("_NET_WM_STATE"))
            minimised = lists_atom(window, "_NET_WM_STATE", "_NET_WM_STATE_HIDDEN");
        break;
    case ClientMessage: read_message(event, events); break;
    case SelectionNotify:
        for (std::filesystem::path& file : drops.on_selection(event.xselection))
            events.dropped_files.push_back(std::move(file));
        break;
    default: break;
    }
}

void NativeWindow::Private::read_message(XEvent& event, NativeEvents& events) {
    const XClientMessageEvent& message = event.xclient;
    const auto protocol = static_cast<Atom>(message.data.l[0]);
    if (message.message_type != atom("WM_PROTOCOLS"))
        drops.on_message(message);
    else if (protocol == atom("WM_DELETE_WINDOW"))
        events.closed = true;
    else if (protocol == atom("_NET_WM_PING")) // SFML has promised an answer in our name
        x11::send_message(root_window(), root_window(), "WM_PROTOCOLS",
                          {protocol, static_cast<unsigned long>(message.data.l[1]), window});
}

} // namespace wirewrap
