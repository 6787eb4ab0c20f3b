#pragma once

#include "components/core/picture.hpp"

#include <optional>

namespace wirewrap {

bool is_picview(ByteView contents);

/// The mode of a SCREEN$ file of this size. Modes 3 and 4 are the same size, and the answer is 4
/// unless `stated` says otherwise. Throws if no screen, or none in the stated mode, has that size.
int sam_screen_mode(std::size_t file_size, std::optional<int> stated);

/// Reads a PicView file, or a SCREEN$ with its palette and the changes to that down the screen.
/// Throws if it is neither.
Picture decode_sam_picture(ByteView contents, std::optional<int> screen_mode = {});

} // namespace wirewrap
