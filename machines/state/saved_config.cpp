#include "machines/state/saved_config.hpp"

#include "components/host/text.hpp"
#include "machines/config/limits.hpp"

namespace wirewrap {

namespace {

std::string config_name_in(const std::string& name_or_path) {
    return printable_text(extension_of(name_or_path) == ".toml"
                              ? std::filesystem::path(name_or_path).stem().native()
                              : name_or_path);
}

} // namespace

ConfigChain saved_chain(const MachineDefinition& saved, ConfigFaults& faults) {
    if (saved.config.size() > limits::config_size)
        throw Error("its config is larger than the limit of {} MB",
                    limits::config_size / limits::megabyte);
    const std::string name = printable_text(saved.name);
    ConfigChain chain;
    faults.attempt([&] { chain.push_back(parse_config({name, {}, name}, saved.config, faults)); });
    faults.throw_if_any();
    // Empty bases carry the names by which add-ons know the machine.
    const SourcePosition at = chain.back().root.at;
    for (const std::string& base : saved.lineage)
        if (base != name)
            chain.insert(chain.end() - 1, {{base, {}, base}, ConfigNode(at)});
    return chain;
}

void restore_saved_addons(MachineConfig& config, const MachineDefinition& saved) {
    config.addons.insert(config.addons.begin(), saved.addons.begin(), saved.addons.end());
    if (saved.addons.empty())
        return;
    for (const CatalogEntry& addon : list_configs(ConfigKind::addon))
        if (std::ranges::count(saved.addons, addon.name) != 0)
            for (const std::string& socket : addon.sockets)
                config.sockets.emplace(socket, addon.name);
}

std::optional<MachineRequest> additions_to_saved_config(const MachineRequest& request) {
    if (!request.saved || request.saved->config.empty())
        return std::nullopt;
    MachineRequest additions = request;
    for (const std::string& fitted : request.saved->addons) {
        const auto asked = std::ranges::find(additions.addons, fitted, config_name_in);
        if (asked == additions.addons.end())
            return std::nullopt;
        additions.addons.erase(asked);
    }
    for (const std::string& setting : request.saved->settings)
        std::erase(additions.settings, setting);
    return additions;
}

std::vector<std::string> settings_without_files(std::vector<std::string> settings,
                                                const MachineConfig& config) {
    std::erase_if(settings, [&](std::string_view setting) {
        const std::string_view owner = setting.substr(0, setting.find('.'));
        setting.remove_prefix(std::min(owner.size() + 1, setting.size()));
        const PartConfig* part = config.find_part(owner);
        if (part == nullptr)
            return owner != "clocks";
        const Parameter* parameter =
            part->type->find_parameter(setting.substr(0, setting.find_first_of(".=")));
        return parameter == nullptr || parameter->kind == Parameter::Kind::file;
    });
    return settings;
}

std::vector<std::filesystem::path> files_named_by_parts(const MachineConfig& config) {
    std::vector<std::filesystem::path> files;
    for (const PartConfig& part : config.parts)
        for (const auto& [key, value] : part.parameters)
            if (part.type->find_parameter(key)->kind == Parameter::Kind::file)
                files.emplace_back(value.text());
    return files;
}

} // namespace wirewrap
