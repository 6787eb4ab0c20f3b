#pragma once

#include "components/core/picture.hpp"
#include "frontend/settings/settings.hpp"

namespace wirewrap {

/// Where the picture goes in `room`: centred, in its true shape, and as large as fits. Integer
/// scaling takes whole multiples, in the nearest shape that they allow.
Rectangle place_picture(const Picture& picture, Rectangle room, Scaling scaling);

/// Its width over its height on a television.
double picture_shape(const Picture& picture);

} // namespace wirewrap
