#pragma once

#include "components/core/bytes.hpp"

/// Just enough of Matroska to carry raw pictures and sound down one pipe, with their times.
namespace wirewrap::matroska {

/// Starts an endless stream of RGBA pictures and 16-bit stereo sound.
Bytes header(int width, int height, double frame_seconds, int sample_rate);

Bytes frame(double start_seconds, ByteView picture, ByteView sound);

} // namespace wirewrap::matroska
