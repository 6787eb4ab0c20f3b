#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

/// Forty lower-case hex digits.
std::string sha1(ByteView bytes);

} // namespace wirewrap
