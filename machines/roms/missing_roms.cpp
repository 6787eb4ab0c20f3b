#include "machines/roms/missing_roms.hpp"

namespace wirewrap {

std::vector<std::string> missing_roms(MachineFactory& factory, const std::string& machine) {
    std::shared_ptr<const MachineConfig> config;
    try {
        config = factory.resolve({machine});
    } catch (const Error&) {
        return {};
    }
    std::vector<std::string> names;
    for (const RomSocket& socket : config->roms) {
        if (!socket.builtin.empty() || !socket.file.empty())
            continue;
        if (socket.known.empty())
            names.push_back(fmt::format("an image for socket '{}'", socket.name));
        else if (!factory.find_rom(socket.known))
            names.push_back(socket.known.front().name);
    }
    return names;
}

} // namespace wirewrap
