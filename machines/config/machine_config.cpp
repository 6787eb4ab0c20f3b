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

std::string MachineConfig::flattened_text() const {
    ConfigNode copy = document;
    for (const PartConfig& part : parts)
        for (const auto& [key, value] : part.parameters)
            if (part.type->find_parameter(key)->kind == Parameter::Kind::file)
                *copy.find("parts")->find(part.name)->find(key) = {
                    {}, (std::filesystem::current_path() / value.text()).string()};
    return write_toml(copy);
}

void MachineConfig::forget_host_files() {
    files.clear();
    for (RomSocket& socket : roms)
        socket.file.clear();
    for (PartConfig& part : parts)
        std::erase_if(part.parameters, [&](const auto& entry) {
            return part.type->find_parameter(entry.first)->kind == Parameter::Kind::file;
        });
}

std::string MachineConfig::self_contained_text() const {
    ConfigNode copy = document;
    for (const PartConfig& part : parts)
        for (const Parameter& parameter : part.type->parameters)
            if (parameter.kind == Parameter::Kind::file)
                copy.find("parts")->find(part.name)->table().erase(parameter.key);
    return write_toml(copy);
}

} // namespace wirewrap
