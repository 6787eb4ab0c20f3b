#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>

namespace wirewrap {

class Session;

/// Notes a file that the user has given to be read, so that no output replaces it.
void note_input(Session& session, const std::filesystem::path& path);

/// Throws Error if writing to `path` would destroy a file that is in a slot, was given as input,
/// or is a disk, tape, program or state of another kind. `contents` is what is to be written; leave
/// it out for an output that is none of those, such as a picture or a trace. A state or a program
/// that was opened may be saved again over itself.
void check_output(Session& session, const std::filesystem::path& path, ByteView contents = {});
/// The same, for the medium in a slot of the current machine.
void check_save_as(Session& session, std::string_view slot, const std::filesystem::path& path);

} // namespace wirewrap
