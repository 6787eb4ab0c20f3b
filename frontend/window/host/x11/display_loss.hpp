#pragma once

#include <functional>

namespace wirewrap {

/// While it lives, `last_words` runs if the connection to the X server breaks. Xlib allows no
/// return from that, so the process then ends, with status 1. `last_words` must not draw.
class DisplayLossHandler {
public:
    explicit DisplayLossHandler(std::function<void()> last_words);
    ~DisplayLossHandler();
    DisplayLossHandler(const DisplayLossHandler&) = delete;
    DisplayLossHandler& operator=(const DisplayLossHandler&) = delete;
};

} // namespace wirewrap
