#pragma once

#include "frontend/cli/log.hpp"
#include "frontend/session/session.hpp"
#include "support/program.hpp"

#include <set>
#include <sstream>

namespace wirewrap::test {

using FileNames = std::set<std::string>;

/// The files on a disk, a tape or a hard disk that probes/saving wrote, read without a machine.
/// Throws Error if the image is not sound.
FileNames files_on(const std::string& image);

/// The backups of an image, the newest first.
std::vector<std::string> backups_of(const std::string& image);

/// A new image in the format of its name, for "vz" or "sam", that holds a code file KEEP.
std::string make_disk(const ScratchFolder& folder, const std::string& name,
                      const std::string& family);
/// An empty one, for probes/saving/hard_disk.
std::string make_hard_disk(const ScratchFolder& folder, const std::string& name = "disk.hdf");

/// A machine whose ROM is probes/saving/hard_disk.
MachineRequest hard_disk_saver(const ScratchFolder& folder, const std::string& machine);

/// Points the user's data folder at an empty one while it lives.
class OwnDataFolder {
public:
    OwnDataFolder();
    ~OwnDataFolder();
    OwnDataFolder(const OwnDataFolder&) = delete;
    OwnDataFolder& operator=(const OwnDataFolder&) = delete;

private:
    ScratchFolder folder_;
    std::string earlier_;
};

/// One session after another, with their log, for a test to drive a command at a time.
class SessionTest : public testing::Test {
protected:
    /// Closes any session, and starts one that keeps a history.
    void start(const MachineRequest& request, const Options& options = {});
    void quit();
    /// Returns what the commands printed.
    std::string execute(const std::vector<std::string>& commands);

    OwnDataFolder data_folder;
    ScratchFolder folder;
    std::ostringstream out;
    std::ostringstream log;
    LogScope log_scope{log};
    std::unique_ptr<Session> session;
};

} // namespace wirewrap::test
