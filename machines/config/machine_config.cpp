#include "machines/config/machine_config.hpp"

#include "machines/config/toml.hpp"

#include <algorithm>

namespace wirewrap {

const PartConfig* MachineConfig::find_part(std::string_view part) const {
    const auto found = std::ranges::find(parts, part, &PartConfig::name);
    return found == parts.end() ? nullptr : &*found;
}

std::size_t MachineConfig::layer_of(const SourcePosition& position) const {
    return static_cast<std::size_t>(std::ranges::find(layers, position.source) - layers.begin());
}

std::string MachineConfig::self_contained_text() const {
    ConfigNode copy = document;
    const auto entries_of = [&](const std::string& part) -> ConfigNode::Table& {
        return copy.find("parts")->find(part)->table();
    };
    for (const PartConfig& part : parts)
        for (const auto& [key, value] : part.parameters)
            if (part.type->find_parameter(key)->kind == Parameter::Kind::file)
                entries_of(part.name)[key] = {{}, std::filesystem::absolute(value.text()).string()};
    for (const RomSocket& socket : roms)
        entries_of(socket.name).erase("file");
    return write_toml(copy);
}

} // namespace wirewrap
