#include "components/host/text.hpp"
#include "frontend/describe/reports.hpp"
#include "frontend/describe/text_table.hpp"
#include "machines/config/sections.hpp"
#include "machines/config/toml.hpp"

#include <algorithm>
#include <set>

namespace wirewrap {

namespace {

std::string hertz_text(Frequency frequency) {
    return fmt::format("{:.10g} Hz", frequency.hertz());
}

/// A key matrix's tables would drown the rest; `--toml` shows them.
std::string parameter_summary(const Parameter& parameter, const Value& value) {
    constexpr std::size_t longest_shown = 40;
    if (parameter.kind == Parameter::Kind::clock)
        return hertz_text(value.frequency());
    if (parameter.kind == Parameter::Kind::size)
        return size_text(value.integer());
    if (parameter.kind == Parameter::Kind::file || parameter.kind == Parameter::Kind::part)
        return value.text();
    const std::string text = toml_text(value);
    return text.size() <= longest_shown ? text : "...";
}

TextRows described_parts(const MachineConfig& config) {
    TextRows rows;
    for (const PartConfig& part : config.parts) {
        std::vector<std::string> settings;
        for (const Parameter& parameter : part.type->parameters)
            if (const auto given = part.parameters.find(parameter.key);
                given != part.parameters.end())
                settings.push_back(parameter.key + " = " +
                                   parameter_summary(parameter, given->second));
        rows.push_back({part.name, part.type->name, joined_words(settings)});
    }
    std::ranges::sort(rows);
    return rows;
}

std::string mapping_options_text(const MappingConfig& entry) {
    std::vector<std::string> options;
    if (entry.mapping.offset != 0)
        options.push_back("offset " + size_text(entry.mapping.offset));
    if (entry.mapping.shift != 0)
        options.push_back(fmt::format("shift {}", entry.mapping.shift));
    if (entry.mapping.bits != 0xFF)
        options.push_back(fmt::format("bits 0x{:02X}", entry.mapping.bits));
    if (entry.mapping.covers)
        options.emplace_back("covers");
    if (entry.shared)
        options.emplace_back("shared");
    if (entry.mapping.waits != 0)
        options.push_back(fmt::format("waits {}", entry.mapping.waits));
    if (entry.mapping.fetch_waits != 0)
        options.push_back(fmt::format("fetch_waits {}", entry.mapping.fetch_waits));
    if (entry.mapping.fetch_only)
        options.emplace_back("fetches only");
    for (const PinTerm& term : entry.when)
        options.push_back("when " + term.text);
    return joined_words(options);
}

/// A target's reading and writing share a row if they are alike.
struct MapLine {
    std::string addresses;
    Endpoint target;
    std::string options;
    bool reads = false;
    bool writes = false;

    std::string directions() const {
        return reads && writes ? "read, write" : reads ? "read" : "write";
    }
};

std::vector<MapLine> map_lines(const SpaceConfig& space) {
    std::vector<MapLine> lines;
    for (const MappingConfig& entry : space.mappings) {
        const MapLine wanted{upper_case(entry.key), entry.target, mapping_options_text(entry)};
        auto line = std::ranges::find_if(lines, [&](const MapLine& other) {
            return other.addresses == wanted.addresses && other.options == wanted.options &&
                   other.target.text() == wanted.target.text();
        });
        if (line == lines.end())
            line = lines.insert(line, wanted);
        (entry.direction == Direction::read ? line->reads : line->writes) = true;
    }
    for (const MappingConfig& entry : space.acknowledge)
        lines.push_back({entry.key, entry.target, mapping_options_text(entry), true});
    if (space.unmapped)
        lines.push_back({"unmapped", *space.unmapped, "", true});
    return lines;
}

TextRows described_space(const SpaceConfig& space) {
    TextRows rows;
    for (const MapLine& line : map_lines(space))
        rows.push_back({line.addresses, line.directions(), line.target.text(), line.options});
    return rows;
}

std::string graphviz_string(const std::vector<std::string>& lines) {
    std::vector<std::string> escaped;
    for (const std::string& line : lines) {
        std::string& text = escaped.emplace_back();
        for (const char c : printable_text(line))
            text.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
    }
    return '"' + joined_words(escaped, "\\n") + '"';
}

std::string graphviz_edge(const std::string& from, const std::string& to, const std::string& label,
                          std::string_view style) {
    return fmt::format("    {} -> {} [label={}{}];\n", graphviz_string({from}),
                       graphviz_string({to}), graphviz_string({label}), style);
}

/// `hub` has a space in it, so that no part can have its name.
std::string graphviz_hub(const std::string& hub) {
    return fmt::format("    {} [shape=ellipse, fillcolor=lightblue];\n", graphviz_string({hub}));
}

std::string graphviz_bus(const std::string& hub, const SpaceConfig& space) {
    const std::vector<MapLine> lines = map_lines(space);
    if (lines.empty())
        return "";
    const std::string_view style = ", color=steelblue, penwidth=2, dir=";
    std::string text =
        graphviz_hub(hub) + graphviz_edge("cpu", hub, "", std::string(style) + "both");
    for (const MapLine& line : lines) {
        const char* direction = line.reads && line.writes ? "both"
                                : line.reads              ? "back"
                                                          : "forward";
        const std::string label = line.addresses + " " + line.target.terminal;
        text += graphviz_edge(hub, line.target.part, std::string(trim_spaces(label)),
                              std::string(style) + direction);
    }
    return text;
}

std::string graphviz_selects(const SpaceConfig& space) {
    std::set<std::string> edges;
    for (const MappingConfig& entry : space.mappings)
        for (const PinTerm& term : entry.when)
            edges.insert(graphviz_edge(term.pin.part, entry.target.part, "when " + term.text,
                                       ", style=dotted"));
    return joined_words({edges.begin(), edges.end()}, "");
}

std::string graphviz_part(const PartConfig& part) {
    std::string text = fmt::format("    {} [label={}];\n", graphviz_string({part.name}),
                                   graphviz_string({part.name, part.type->name}));
    for (const auto& [key, value] : part.parameters)
        if (part.type->find_parameter(key)->kind == Parameter::Kind::part)
            text += graphviz_edge(part.name, value.text(), key, ", style=dashed");
    return text;
}

} // namespace

std::string machine_description(const MachineConfig& config) {
    TextRows clocks;
    clocks.reserve(config.clocks.size());
    for (const auto& [name, frequency] : config.clocks)
        clocks.push_back({name, hertz_text(frequency)});
    TextRows wires;
    wires.reserve(config.wires.size());
    for (const WireConfig& wire : config.wires)
        wires.push_back({wire.from_text, "->", wire.to_text, wire.wire.inverted ? "inverted" : ""});
    for (const TieConfig& tie : config.ties)
        wires.push_back({std::to_string(tie.levels), "->", tie.text});
    TextRows audio;
    audio.reserve(config.audio.size());
    for (const AudioConfig& sound : config.audio)
        audio.push_back(
            {sound.source.text(), fmt::format("left {}, right {}", sound.left, sound.right)});

    const std::string addons = config.addons.empty() ? "" : ", with " + spoken_list(config.addons);
    return printable_text(fmt::format("{}: {}{}", config.name, config.title, addons)) + "\n" +
           text_table("Clocks", clocks) + text_table("Parts", described_parts(config)) +
           text_table("Memory", described_space(config.memory)) +
           text_table("Ports", described_space(config.ports)) + text_table("Wires", wires) +
           text_table("Audio", audio);
}

std::string machine_diagram(const MachineConfig& config) {
    std::string text = fmt::format("digraph {} {{\n"
                                   "    graph [label={}, labelloc=t, rankdir=LR];\n"
                                   "    node [shape=box, style=filled, fillcolor=cornsilk];\n"
                                   "    edge [fontsize=10];\n",
                                   graphviz_string({config.name}), graphviz_string({config.title}));
    for (const PartConfig& part : config.parts)
        text += graphviz_part(part);
    text += graphviz_bus("memory bus", config.memory) + graphviz_bus("I/O bus", config.ports);
    for (const WireConfig& wire : config.wires) {
        const std::string label = wire.from_text.substr(wire.from.part.size() + 1) + " to " +
                                  wire.to_text.substr(wire.to.part.size() + 1);
        text += graphviz_edge(wire.from.part, wire.to.part, label,
                              wire.wire.inverted ? ", arrowhead=odot" : "");
    }
    for (const SpaceConfig* space : {&config.memory, &config.ports})
        text += graphviz_selects(*space);
    if (!config.audio.empty())
        text += graphviz_hub("audio mixer");
    for (const AudioConfig& sound : config.audio)
        text += graphviz_edge(sound.source.part, "audio mixer", sound.source.terminal,
                              ", color=darkgreen");
    return text + "}\n";
}

} // namespace wirewrap
