#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>

namespace wirewrap {

class FormatRegistry;
class MediaSlot;

/// Throws Error if `path` is a disk, tape, program, archive or state, and `contents`, which are to
/// replace it, are not of the same kind. Returns whether it is one, and they are.
bool require_same_kind(const std::filesystem::path& path, ByteView contents,
                       const FormatRegistry& formats);

/// The same, for replacing it with the medium in a slot.
void require_same_kind(const std::filesystem::path& path, const MediaSlot& slot);

} // namespace wirewrap
