#include "machines/config/resolver.hpp"

#include "components/host/text.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/merge.hpp"
#include "machines/config/sections.hpp"
#include "machines/config/toml.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Puts together the document of one machine.
class DocumentAssembler {
public:
    DocumentAssembler(MachineConfig& config, const PartRegistry& registry, ConfigFaults& faults)
        : config_(config), registry_(registry), faults_(faults), merger_(config.document, faults) {}

    void start(const ConfigChain& machine) {
        const CatalogEntry entry = summarize(machine);
        config_.name = entry.name;
        config_.title = entry.title;
        config_.family = entry.family;
        config_.lineage = entry.lineage;
        refuse_keys(machine, {"fits", "socket"}, "an add-on, which is fitted with --with");

        const SourcePosition& at = machine.back().root.at;
        config_.document = ConfigNode(at);
        config_.document.table()["format"] = {at, config_format};
        config_.document.table()["name"] = {at, entry.title};
        merge(ConfigKind::machine, machine);
    }

    void fit(const std::string& name_or_path) {
        const ConfigChain chain = read_chain(ConfigKind::addon, name_or_path, faults_);
        const CatalogEntry addon = summarize(chain);
        if (is_fitted(addon))
            return;
        if (chain.back().flag("abstract"))
            throw Error("add-on '{}' is only a base for others; `wirewrap machines` lists those",
                        addon.name);
        if (!addon.fits_lineage(config_.lineage))
            throw Error("add-on '{}' does not fit {}; it is for {}", addon.name, config_.name,
                        printable_text(spoken_list(addon.fits)));
        for (const std::string& socket : addon.sockets)
            if (const auto [taken, free] = config_.sockets.emplace(socket, addon.name); !free)
                throw Error("add-ons '{}' and '{}' both need the {} socket; choose one of them",
                            taken->second, addon.name, printable_text(socket));
        refuse_keys(chain, {"default", "family"}, "a machine, which is chosen with --machine");
        config_.addons.push_back(addon.name);
        fitted_.push_back(addon);
        merge(ConfigKind::addon, chain);
    }

    /// PART.KEY=VALUE, or clocks.NAME=VALUE.
    void apply(const std::string& setting) {
        const auto source = std::make_shared<const ConfigSource>(ConfigSource{"--set " + setting});
        const SourcePosition at{source};
        const std::size_t equals = setting.find('=');
        const std::size_t dot = setting.find('.');
        if (equals == std::string::npos || dot > equals)
            throw ConfigFault(at, "write it as PART.KEY=VALUE, such as ram.size=16K");
        const std::string owner = setting.substr(0, dot);
        const std::string key = setting.substr(dot + 1, equals - dot - 1);
        ConfigNode& table = table_to_set(owner, key, at);

        ConfigNode change(at);
        const std::size_t inner = key.find('.');
        ConfigNode& outer = change.table().try_emplace(key.substr(0, inner), at).first->second;
        (inner == std::string::npos ? outer : outer.table()[key.substr(inner + 1)]) =
            setting_value(setting.substr(equals + 1), takes_text(table, key), at);
        merge_deeply(table, change);
        config_.layers.push_back(source);
    }

private:
    void merge(ConfigKind kind, const ConfigChain& chain) {
        for (const ConfigFile& file : chain) {
            values_ += file.root.count();
            if (values_ > limits::config_values) {
                faults_.add(file.root.at,
                            "the machine's files hold more than the limit of {} values",
                            limits::config_values);
                faults_.throw_if_any();
            }
            config_.layers.push_back(file.root.at.source);
            if (!file.location.path.empty())
                config_.files.push_back(file.location.path);
        }
        merger_.merge(kind, chain);
        config_.removals = merger_.removals();
    }

    void refuse_keys(const ConfigChain& chain, std::initializer_list<const char*> keys,
                     std::string_view owner) {
        for (const ConfigFile& file : chain) {
            for (const char* key : keys) {
                if (const ConfigNode* node = file.root.find(key)) {
                    faults_.add(node->key_at, "'{}' belongs in {}", key, owner);
                    faults_.throw_if_any();
                }
            }
        }
    }

    bool is_fitted(const CatalogEntry& addon) const {
        return std::ranges::any_of(fitted_, [&](const CatalogEntry& other) {
            std::error_code error;
            return addon.path.empty() ? other.path.empty() && other.name == addon.name
                                      : std::filesystem::equivalent(addon.path, other.path, error);
        });
    }

    ConfigNode& table_to_set(const std::string& owner, const std::string& key,
                             const SourcePosition& at) {
        ConfigNode& parts = config_.document.table().try_emplace("parts", at).first->second;
        if (ConfigNode* part = parts.find(owner))
            return *part;
        if (owner != "clocks")
            throw ConfigFault(at, "unknown part '{}'{}", owner, hint(owner, parts.keys()));
        ConfigNode& clocks = config_.document.table().try_emplace("clocks", at).first->second;
        if (clocks.find(key) == nullptr)
            throw ConfigFault(at, "unknown clock '{}'{}", key, hint(key, clocks.keys()));
        return clocks;
    }

    bool takes_text(const ConfigNode& part, std::string_view key) const {
        using Kind = Parameter::Kind;
        const ConfigNode* name = part.find("type");
        const PartType* type = name && name->is_text() ? registry_.find(name->text()) : nullptr;
        const Parameter* parameter = type != nullptr ? type->find_parameter(key) : nullptr;
        return parameter != nullptr &&
               (parameter->kind == Kind::text || parameter->kind == Kind::choice ||
                parameter->kind == Kind::file);
    }

    /// A TOML value if it is one, or else the text as it stands: a shell takes the quotes away.
    static ConfigNode setting_value(const std::string& text, bool for_text,
                                    const SourcePosition& at) {
        try {
            ConfigNode value = read_toml("value = " + text, at.source).get("value");
            if (!for_text || value.is_text() || value.is_false()) {
                value.at = value.key_at = at;
                return value;
            }
        } catch (const ConfigFault&) {
            if (printable_text(text) != text)
                throw ConfigFault(at, "the value is not printable text; retype it");
        }
        return {at, text};
    }

    MachineConfig& config_;
    const PartRegistry& registry_;
    ConfigFaults& faults_;
    ConfigMerger merger_;
    std::vector<CatalogEntry> fitted_;
    std::size_t values_ = 0;
};

void read_display(MachineConfig& config) {
    if (const ConfigNode* display = config.document.find("display"))
        config.display = PartReference(config, display->text(), display->at).endpoint.text();
}

} // namespace

MachineConfig resolve_config(const ConfigChain& machine, const MachineRequest& request,
                             const PartRegistry& registry, ConfigFaults& faults) {
    MachineConfig config;
    DocumentAssembler assembler(config, registry, faults);
    assembler.start(machine);
    for (const std::string& addon : request.addons)
        assembler.fit(addon);
    for (const std::string& setting : request.settings)
        faults.attempt([&] { assembler.apply(setting); });

    read_clocks(config, faults);
    read_parts(config, registry, faults);
    read_rom_sockets(config, faults);
    read_mappings(config, faults);
    read_wires(config, faults);
    read_audio(config, faults);
    faults.attempt([&] { read_display(config); });
    return config;
}

} // namespace wirewrap
