#pragma once

#include <filesystem>
#include <span>

namespace wirewrap {

class Session;

/// Opens files together, in a machine that suits them: the one that the command line asks for, or
/// once one is running, the latest that can open the first file. Throws Error or MemberChoice, and
/// then the machine that was running carries on.
void open_files(Session& session, std::span<const std::filesystem::path> paths);

/// Starts what the command line asks for: a machine, or its files.
void start_first_machine(Session& session);

} // namespace wirewrap
