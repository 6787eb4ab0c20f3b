#pragma once

#include "machines/machine.hpp"
#include "machines/machine_request.hpp"
#include "machines/part_registry.hpp"

namespace wirewrap {

/// Finds configs and ROMs, and builds machines from them.
class MachineFactory {
public:
    /// `rom_folders` are searched before WIREWRAP_ROMS and the user's own folder.
    explicit MachineFactory(std::vector<std::filesystem::path> rom_folders = {});
    ~MachineFactory();

    /// Add to these to use parts of your own.
    PartRegistry& parts();

    /// An empty `request.machine` means the default machine. Throws Error for any fault.
    std::unique_ptr<Machine> build(const MachineRequest& request);

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap
