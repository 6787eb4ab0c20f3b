#include "frontend/window/picture_layout.hpp"

#include <algorithm>
#include <cmath>

namespace wirewrap {

namespace {

Rectangle centred_in(Rectangle room, long width, long height) {
    const int whole_width = static_cast<int>(std::max(width, 1L));
    const int whole_height = static_cast<int>(std::max(height, 1L));
    return {room.x + (room.width - whole_width) / 2, room.y + (room.height - whole_height) / 2,
            whole_width, whole_height};
}

} // namespace

double picture_shape(const Picture& picture) {
    return picture.width * picture.pixel_aspect / picture.height;
}

Rectangle place_picture(const Picture& picture, Rectangle room, Scaling scaling) {
    if (scaling == Scaling::integer) {
        for (long down = room.height / picture.height; down > 0; --down) {
            const long across = std::lround(static_cast<double>(down) * picture.pixel_aspect);
            if (across > 0 && across * picture.width <= room.width)
                return centred_in(room, across * picture.width, down * picture.height);
        }
    }
    const double shape = picture_shape(picture);
    const double height = std::min<double>(room.height, room.width / shape);
    return centred_in(room, std::lround(height * shape), std::lround(height));
}

} // namespace wirewrap
