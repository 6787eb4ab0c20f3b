#include "frontend/describe/reports.hpp"
#include "frontend/describe/text_table.hpp"
#include "machines/config/sections.hpp"
#include "machines/config/toml.hpp"

namespace wirewrap {

namespace {

std::string values_taken_by(const Parameter& parameter) {
    using Kind = Parameter::Kind;
    switch (parameter.kind) {
    case Kind::flag: return "true or false";
    case Kind::integer: return fmt::format("{:.0f} to {:.0f}", parameter.min, parameter.max);
    case Kind::number:
        return fmt::format("{} to {}", toml_text(parameter.min), toml_text(parameter.max));
    case Kind::size:
        return fmt::format("{} to {} bytes", size_text(static_cast<i64>(parameter.min)),
                           size_text(static_cast<i64>(parameter.max)));
    case Kind::text: return "text";
    case Kind::choice: return spoken_list(parameter.choices, "or");
    case Kind::clock: return "a clock";
    case Kind::part: return "a part's name";
    case Kind::file: return "a file";
    case Kind::list: return "a list";
    case Kind::table: return "a table";
    }
    return "";
}

/// Key, values, default and help.
TextRows parameter_rows(const PartType& type) {
    TextRows rows;
    for (const Parameter& parameter : type.parameters) {
        const std::string fallback = !parameter.fallback.empty() ? toml_text(parameter.fallback)
                                     : parameter.optional        ? "none"
                                                                 : "required";
        rows.push_back({parameter.key, values_taken_by(parameter), fallback, parameter.help});
    }
    return rows;
}

template <typename T>
void add_terminal_rows(TextRows& rows, const std::vector<Terminal<T>>& terminals,
                       const char* kind) {
    for (const auto& terminal : terminals) {
        const std::string lines = terminal.width > 1 ? fmt::format("0-{}", terminal.width - 1) : "";
        rows.push_back({Endpoint{"PART", terminal.name}.text() + lines,
                        terminal.open_collector ? "open-collector output" : kind, terminal.help});
    }
}

/// Name, kind and help.
TextRows terminal_rows(const PartType& type) {
    TextRows rows;
    add_terminal_rows(rows, type.ports, "bus port");
    add_terminal_rows(rows, type.inputs, "input");
    add_terminal_rows(rows, type.outputs, "output");
    add_terminal_rows(rows, type.sounds, "sound");
    for (const SlotDeclaration& slot : type.slots)
        rows.push_back({"PART", slot.medium + " slot", slot.help});
    return rows;
}

std::string markdown_escaped(std::string_view text) {
    std::string escaped;
    for (const char c : text)
        escaped.append(c == '|' || c == '<' || c == '*' ? "\\" : "").push_back(c);
    return escaped;
}

/// The first column is set as code.
std::string markdown_table(const std::vector<std::string>& headings, const TextRows& rows) {
    if (rows.empty())
        return "";
    std::string text = fmt::format("\n| {} |\n|{}|\n", joined_words(headings, " | "),
                                   joined_words({headings.size(), "---"}, "|"));
    for (const auto& row : rows) {
        text += fmt::format("| `{}` |", row.front());
        for (const std::string& cell : std::span(row).subspan(1))
            text += fmt::format(" {} |", markdown_escaped(cell));
        text += "\n";
    }
    return text;
}

} // namespace

std::string part_list(const PartRegistry& registry) {
    TextRows rows;
    for (const auto& [name, type] : registry.all())
        rows.push_back({name, type.help});
    return text_table("Part types", rows).substr(1) +
           "\n`wirewrap parts TYPE` shows the parameters and pins of one.\n";
}

std::string part_details(const PartType& type) {
    return fmt::format("{}: {}\n", type.name, type.help) +
           text_table("Parameters: key, values, default", parameter_rows(type)) +
           text_table("Connections", terminal_rows(type));
}

std::string parts_reference(const PartRegistry& registry) {
    std::string text = "# Parts\n\n"
                       "These are the types that a [config](config.md) can name. `wirewrap parts "
                       "TYPE` prints one.\n"
                       "`PART` stands for the name that the config gives the part.\n\n"
                       "This page is generated from the parts' declarations by\n"
                       "`cmake --build build --target reference`.\n\n";
    std::vector<std::string> links;
    for (const auto& entry : registry.all())
        links.push_back(fmt::format("[{0}](#{0})", entry.first));
    text += joined_words(links, ",\n") + "\n";
    for (const auto& [name, type] : registry.all()) {
        text += fmt::format("\n## {}\n\n{}\n", name, markdown_escaped(type.help));
        text += markdown_table({"Parameter", "Values", "Default", "Meaning"}, parameter_rows(type));
        text += markdown_table({"Connection", "Kind", "Meaning"}, terminal_rows(type));
    }
    return text;
}

} // namespace wirewrap
