#pragma once

#include <string>
#include <vector>

namespace wirewrap {

class Session;

/// Restarts the machine and starts the disk that is in it, or failing that the tape. False, with
/// nothing changed, if it holds none that the config says how to start.
bool boot_inserted_medium(Session& session);

struct DiskProgram {
    std::string name;
    std::string keys; ///< what to type to run it
};

/// For a DOS that boots nothing by itself: the files on its first disk that it can run.
std::vector<DiskProgram> programs_on_disk(const Session& session);
/// Restarts the machine and runs one. Throws CommandFailure if there is none of that name.
void run_disk_program(Session& session, const std::string& name);

} // namespace wirewrap
