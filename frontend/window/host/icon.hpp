#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

/// The program's icon, `side` pixels square, as red, green, blue and alpha bytes.
Bytes draw_icon(int side);

} // namespace wirewrap
