#include "frontend/window/host/x11/display_loss.hpp"

#include <cstdio>
#include <cstdlib>
#include <utility>

#include <X11/Xlib.h>

namespace wirewrap {

namespace {

// Xlib's handler is one for the process, and takes no argument of ours.
std::function<void()> on_display_loss;

int handle_display_loss(Display* /*display*/) {
    if (const auto last_words = std::exchange(on_display_loss, {}))
        last_words();
    std::fflush(nullptr);
    std::_Exit(EXIT_FAILURE); // destructors would talk to the server
}

} // namespace

DisplayLossHandler::DisplayLossHandler(std::function<void()> last_words) {
    on_display_loss = std::move(last_words);
    XSetIOErrorHandler(handle_display_loss);
}

DisplayLossHandler::~DisplayLossHandler() {
    XSetIOErrorHandler(nullptr);
    on_display_loss = {};
}

} // namespace wirewrap
