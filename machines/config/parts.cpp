#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"
#include "machines/config/config_file.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/sections.hpp"
#include "machines/expression/syntax.hpp"

#include <algorithm>
#include <cctype>
#include <set>

namespace wirewrap {

namespace {

constexpr double slowest_cpu_hertz = 10e3;
constexpr double slowest_part_hertz = 1;
constexpr double fastest_part_hertz = 100e6;

/// Reads the parts so that each comes after those that its parameters name.
class PartReader {
public:
    PartReader(MachineConfig& config, const PartRegistry& registry, ConfigFaults& faults)
        : config_(config), registry_(registry), faults_(faults) {}

    void read(const std::string& name) {
        if (!started_.insert(name).second)
            return;
        const ConfigNode& node = config_.document.get("parts").get(name);
        PartConfig part{name};
        if (!faults_.attempt([&] { read_part(part, node); }))
            part.faulty = true;
        config_.parts.push_back(std::move(part));
    }

private:
    using Kind = Parameter::Kind;

    void read_part(PartConfig& part, const ConfigNode& node) {
        if (!is_config_name(part.name))
            throw ConfigFault(node.key_at,
                              "'{}' cannot name a part; start with a letter, and use letters, "
                              "digits, '_' and '-'",
                              part.name);
        part.type = &type_of(part.name, node);
        std::vector<std::string> keys = {"type"};
        for (const Parameter& parameter : part.type->parameters) {
            keys.push_back(parameter.key);
            if (const ConfigNode* given = node.find(parameter.key))
                faults_.attempt([&] { read_parameter(part, parameter, *given); });
            else if (parameter.fallback.empty() && !parameter.optional)
                faults_.add(node.key_at, "part '{}' has no {}; add {} = ... ({})", part.name,
                            parameter.key, parameter.key, parameter.help);
        }
        faults_.allow_keys(node, keys);
    }

    const PartType& type_of(const std::string& name, const ConfigNode& node) const {
        if (!node.table().contains("type")) {
            std::vector<std::string> typed;
            for (const auto& [other, entry] : config_.document.section("parts"))
                if (entry.find("type") != nullptr)
                    typed.push_back(other);
            throw ConfigFault(node.key_at, "unknown part '{}' (a new one needs a type){}", name,
                              hint(name, typed));
        }
        const ConfigNode& type = node.get("type");
        try {
            return registry_.get(type.text());
        } catch (const Error& error) {
            throw ConfigFault(type.at, "{}", error.what());
        }
    }

    void read_parameter(PartConfig& part, const Parameter& parameter, const ConfigNode& node) {
        Value value = converted(part, parameter, node);
        if (value.empty())
            part.faulty = true;
        else
            part.parameters.emplace(parameter.key, std::move(value));
    }

    /// Empty if it depends on something faulty.
    Value converted(const PartConfig& part, const Parameter& parameter, const ConfigNode& node) {
        const auto min = static_cast<i64>(parameter.min);
        const auto max = static_cast<i64>(parameter.max);
        switch (parameter.kind) {
        case Kind::flag: return node.flag();
        case Kind::integer: return node.integer(min, max);
        case Kind::number: return node.number(parameter.min, parameter.max);
        case Kind::size: return counted_size(part, parameter, node, size_in_config(node, min, max));
        case Kind::text: return node.text();
        case Kind::choice: return choice(parameter, node);
        case Kind::clock: return clock(part, parameter, node);
        case Kind::part: return other_part(part, parameter, node);
        case Kind::file: return file(node);
        case Kind::list: node.list(); break;
        case Kind::table: node.table(); break;
        }
        return node.value();
    }

    Value counted_size(const PartConfig& part, const Parameter& parameter, const ConfigNode& node,
                       i64 size) {
        if (parameter.key != "size" || part.type->name == "banked_window")
            return size;
        const bool was_within = memory_ <= limits::machine_memory;
        memory_ += static_cast<std::size_t>(size);
        if (memory_ <= limits::machine_memory)
            return size;
        if (was_within)
            throw ConfigFault(node.at, "this takes the machine's memory past the limit of {} MB",
                              limits::machine_memory / limits::megabyte);
        return {};
    }

    static Value choice(const Parameter& parameter, const ConfigNode& node) {
        if (std::ranges::find(parameter.choices, node.text()) == parameter.choices.end())
            throw ConfigFault(node.at, "unknown {} '{}'{}", parameter.key, node.text(),
                              hint(node.text(), parameter.choices));
        return node.text();
    }

    Value clock(const PartConfig& part, const Parameter& parameter, const ConfigNode& node) {
        const std::optional<Frequency> frequency = clock_frequency(config_, node);
        if (!frequency)
            return {};
        const bool is_cpu = part.name == "cpu";
        if (frequency->hertz() < (is_cpu ? slowest_cpu_hertz : slowest_part_hertz) ||
            frequency->hertz() > fastest_part_hertz)
            throw ConfigFault(
                clock_definition(node).at,
                "a clock of {:.10g} Hz is out of range for part '{}'; use {} to 100 MHz",
                frequency->hertz(), part.name, is_cpu ? "10 kHz" : "1 Hz");
        if (is_cpu && parameter.key == "clock")
            config_.cpu_clock = frequency;
        return *frequency;
    }

    /// Follows clocks that are only another's name, to the line where the number is.
    const ConfigNode& clock_definition(const ConfigNode& node) const {
        const ConfigNode::Table& clocks = config_.document.section("clocks");
        const auto named = node.is_text() ? clocks.find(node.text()) : clocks.end();
        return named != clocks.end() ? clock_definition(named->second) : node;
    }

    Value other_part(const PartConfig& user, const Parameter& parameter, const ConfigNode& node) {
        const std::string& name = node.text();
        const ConfigNode& parts = config_.document.get("parts");
        const auto removal = config_.removals.find("parts." + name);
        if (parts.find(name) == nullptr && removal != config_.removals.end())
            throw ConfigFault(
                removal->second,
                "'{0}' is the {1} of '{2}' ({3}); remove '{2}' too, with {2} = false, "
                "or {4}",
                name, parameter.key, user.name, node.at.text(),
                parameter.optional
                    ? fmt::format("write {} = {{ {} = false }}", user.name, parameter.key)
                    : "give it another " + parameter.key);
        if (parts.find(name) == nullptr)
            throw ConfigFault(node.at, "unknown part '{}'{}", name, hint(name, parts.keys()));
        read(name);
        const PartConfig* other = config_.find_part(name);
        if (other == nullptr)
            throw ConfigFault(node.at,
                              "part '{}' would have to be built before itself; name another", name);
        return other->faulty ? Value() : name;
    }

    Value file(const ConfigNode& node) {
        const std::filesystem::path path = path_in_config(node);
        config_.files.push_back(path);
        return path.string();
    }

    MachineConfig& config_;
    const PartRegistry& registry_;
    ConfigFaults& faults_;
    std::set<std::string> started_;
    std::size_t memory_ = 0;
};

void check_cpu_part(const MachineConfig& config, ConfigFaults& faults) {
    const PartConfig* cpu = config.find_part("cpu");
    if (cpu == nullptr)
        faults.add(config.document.at,
                   "the machine has no CPU; add [parts.cpu] with type = \"z80\", or say what it "
                   "`extends`; an add-on says what it `fits`");
    else if (cpu->type != nullptr && cpu->type->name != "z80")
        faults.add(config.document.get("parts").get("cpu").get("type").at,
                   "the part named 'cpu' must be the CPU; make its type \"z80\"");
    for (const PartConfig& part : config.parts)
        if (part.type != nullptr && part.type->name == "z80" && part.name != "cpu")
            faults.add(config.document.get("parts").get(part.name).key_at,
                       "a machine has one CPU, and it is named 'cpu'; rename or remove '{}'",
                       part.name);
}

} // namespace

void read_parts(MachineConfig& config, const PartRegistry& registry, ConfigFaults& faults) {
    const ConfigNode::Table& parts = config.document.section("parts");
    if (parts.size() > limits::parts) {
        faults.add(config.document.get("parts").at, "there are {} parts; the limit is {}",
                   parts.size(), limits::parts);
        faults.throw_if_any();
    }
    PartReader reader(config, registry, faults);
    if (parts.contains("cpu"))
        reader.read("cpu");
    for (const auto& entry : parts)
        reader.read(entry.first);
    check_cpu_part(config, faults);
}

PartReference::PartReference(const MachineConfig& config, std::string_view text,
                             const SourcePosition& at)
    : position(at) {
    const std::size_t dot = text.find('.');
    endpoint.part = text.substr(0, dot);
    endpoint.terminal = dot == std::string_view::npos ? "" : text.substr(dot + 1);
    const PartConfig* found = config.find_part(endpoint.part);
    if (found == nullptr) {
        std::vector<std::string> names;
        for (const auto& entry : config.document.section("parts"))
            names.push_back(entry.first);
        const std::string help = hint(endpoint.part, names);
        throw ConfigFault(at, "unknown part '{}'{}", endpoint.part,
                          help.empty() ? "; add it under [parts]" : help);
    }
    part = found->type != nullptr ? found : nullptr;
}

ConfigFault PartReference::unknown(std::string_view noun,
                                   std::vector<std::string> terminals) const {
    if (terminals.empty())
        return {position, "'{}' has no {}; `wirewrap parts {}` shows what it has", endpoint.part,
                noun, part->type->name};
    // Compared without the part's name, whose length would make every terminal seem close.
    const std::optional<std::string> close = suggestion(endpoint.terminal, terminals);
    const bool is_close = close.has_value() && !endpoint.terminal.empty();
    for (std::string& terminal : terminals)
        terminal = Endpoint{endpoint.part, terminal}.text();
    return {position, "unknown {} '{}'{}", noun, endpoint.text(),
            hint(is_close ? endpoint.text() : "", terminals)};
}

bool is_config_name(std::string_view name) {
    const auto allowed = [](u8 c) { return std::isalnum(c) != 0 || c == '_' || c == '-'; };
    return !name.empty() && std::isalpha(static_cast<u8>(name.front())) != 0 &&
           std::ranges::all_of(name, allowed);
}

i64 size_in_config(const ConfigNode& node, i64 min, i64 max) {
    if (!node.is_text())
        return node.integer(min, max);
    const std::string& text = node.text();
    std::optional<i64> size;
    try {
        size = evaluate_constant(text);
    } catch (const NumberTooLong&) { // out of any range
    } catch (const Error&) {
        throw ConfigFault(node.at, "'{}' is not a size; write 2048, \"2K\" or \"1M\"", text);
    }
    if (!size || *size < min || *size > max)
        throw ConfigFault(node.at, "{} is out of range; use {} to {}", text, size_text(min),
                          size_text(max));
    return *size;
}

std::string size_text(i64 bytes) {
    constexpr i64 kilobyte = 1024;
    if (bytes == 0 || bytes % kilobyte != 0)
        return std::to_string(bytes);
    const i64 kilobytes = bytes / kilobyte;
    return kilobytes % kilobyte == 0 ? fmt::format("{}M", kilobytes / kilobyte)
                                     : fmt::format("{}K", kilobytes);
}

} // namespace wirewrap
