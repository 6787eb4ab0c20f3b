#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

/// An opaque PNG file. Each pixel is the bytes R, G, B, A in memory order; rows run from the top.
Bytes encode_png(std::span<const u32> pixels, int width, int height);

} // namespace wirewrap
