#include "drag_source.hpp"

#include <array>
#include <memory>
#include <stdexcept>

// Its macros are why this file is built on its own.
#include <X11/Xlib.h>

namespace wirewrap::test {

namespace {

class DragSource {
public:
    DragSource(const std::string& display, ::Window target)
        : display_(XOpenDisplay(display.c_str()), XCloseDisplay), target_(target) {
        if (!display_)
            throw std::runtime_error("cannot open the display " + display);
        source_ = XCreateSimpleWindow(display_.get(), DefaultRootWindow(display_.get()), 0, 0, 1, 1,
                                      0, 0, 0);
    }

    bool drop(const std::string& uri_list) {
        constexpr long version = 5 << 24;
        XSetSelectionOwner(display_.get(), atom("XdndSelection"), source_, CurrentTime);
        send("XdndEnter", {version, atom("text/plain"), atom("text/uri-list")});
        send("XdndPosition", {0, 0, CurrentTime, atom("XdndActionCopy")});
        if (!is_accepted("XdndStatus", uri_list))
            return false;
        send("XdndDrop", {0, CurrentTime});
        return is_accepted("XdndFinished", uri_list);
    }

private:
    long atom(const char* name) {
        return static_cast<long>(XInternAtom(display_.get(), name, False));
    }

    void send(const char* type, std::array<long, 4> data) {
        XEvent event{};
        event.xclient = {.type = ClientMessage,
                         .window = target_,
                         .message_type = static_cast<Atom>(atom(type)),
                         .format = 32};
        event.xclient.data.l[0] = static_cast<long>(source_);
        std::copy(data.begin(), data.end(), event.xclient.data.l + 1);
        XSendEvent(display_.get(), target_, False, NoEventMask, &event);
    }

    /// Waits for the reply, and hands over the list if it is asked for meanwhile.
    bool is_accepted(const char* reply, const std::string& uri_list) {
        for (XEvent event{};;) {
            XNextEvent(display_.get(), &event);
            if (event.type == SelectionRequest)
                hand_over(event.xselectionrequest, uri_list);
            if (event.type == ClientMessage &&
                static_cast<long>(event.xclient.message_type) == atom(reply))
                return (event.xclient.data.l[1] & 1) != 0;
        }
    }

    void hand_over(const XSelectionRequestEvent& request, const std::string& uri_list) {
        XChangeProperty(display_.get(), request.requestor, request.property, request.target, 8,
                        PropModeReplace, reinterpret_cast<const unsigned char*>(uri_list.data()),
                        static_cast<int>(uri_list.size()));
        XEvent event{};
        event.xselection = {.type = SelectionNotify,
                            .requestor = request.requestor,
                            .selection = request.selection,
                            .target = request.target,
                            .property = request.property,
                            .time = request.time};
        XSendEvent(display_.get(), request.requestor, False, NoEventMask, &event);
    }

    std::unique_ptr<::Display, int (*)(::Display*)> display_;
    ::Window target_;
    ::Window source_;
};

} // namespace

bool drop_on_window(const std::string& display, unsigned long window, const std::string& uri_list) {
    return DragSource(display, window).drop(uri_list);
}

} // namespace wirewrap::test
