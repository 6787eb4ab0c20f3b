#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

/// One report from the host's mouse.
struct PointerInput {
    int dx = 0; ///< movement, right and down positive
    int dy = 0;
    int x = -1; ///< position in the picture, or negative when it is outside
    int y = -1;
    u8 buttons = 0; ///< 1 = pressed: bit 0 left, 1 middle, 2 right

    bool operator==(const PointerInput&) const = default;
};

/// A part that follows the host's mouse.
class PointerDevice {
public:
    virtual ~PointerDevice() = default;
    virtual void point(const PointerInput& input) = 0;
    /// True for a mouse, which takes movement; false for a light pen, which takes position.
    virtual bool wants_capture() const = 0;
};

} // namespace wirewrap
