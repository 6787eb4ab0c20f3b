#pragma once

#include "machines/machine_factory.hpp"
#include "support/files.hpp"

namespace wirewrap::test {

/// Lets any machine be built: each socket that has no built-in firmware gets the bare computer's.
inline MachineRequest with_any_roms(const MachineFactory& factory, MachineRequest request) {
    const std::shared_ptr<const MachineConfig> config = factory.resolve(request);
    for (const RomSocket& socket : config->roms)
        if (socket.builtin.empty())
            request.roms[socket.name] = build_path("firmware/bare.rom");
    return request;
}

} // namespace wirewrap::test
