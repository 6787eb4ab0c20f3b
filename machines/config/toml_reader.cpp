#include "components/host/text.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/toml.hpp"

#include <algorithm>
#include <toml++/toml.h>

namespace wirewrap {

namespace {

[[noreturn]] void throw_nested_too_deep(const SourcePosition& at) {
    throw ConfigFault(at, "tables and lists are nested more than {} deep here; flatten them",
                      limits::config_nesting);
}

/// Just past the string that opens at `start`.
std::size_t end_of_toml_string(std::string_view text, std::size_t start) {
    const char quote = text[start];
    const std::string triple(3, quote);
    const std::string_view closing =
        text.substr(start, text.substr(start).starts_with(triple) ? 3 : 1);
    for (std::size_t i = start + closing.size(); i < text.size(); ++i) {
        if (text.substr(i).starts_with(closing))
            return closing.size() == 1 ? i + 1 : text.find_first_not_of(quote, i);
        if (text[i] == '\\' && quote == '"')
            ++i;
    }
    return text.size();
}

[[noreturn]] void throw_too_many_values(const SourcePosition& at) {
    throw ConfigFault(at, "the file holds more than the limit of {} values", limits::config_values);
}

/// Keeps from toml++ what is far past the limits: it recurses for each part of a dotted key, and
/// its time grows with the square of the number of tables.
void screen_toml(std::string_view text, const std::shared_ptr<const ConfigSource>& source) {
    const auto position = [&](std::size_t index) {
        const std::string_view before = text.substr(0, index);
        return SourcePosition{source, static_cast<u32>(std::ranges::count(before, '\n') + 1),
                              static_cast<u32>(index - before.rfind('\n'))};
    };
    int brackets = 0;
    int dots = 0;
    std::size_t marks = 0; // a value has one or two
    for (std::size_t i = 0; i < text.size();) {
        const char c = text[i];
        if (c == '"' || c == '\'' || c == '#') {
            i = c == '#' ? text.find('\n', i) : end_of_toml_string(text, i);
            continue;
        }
        brackets += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        dots = c == '\n' || c == '=' || c == ',' ? 0 : dots + (c == '.' ? 1 : 0);
        marks += c == '=' || c == ',' || c == '.' || c == '[' ? 1 : 0;
        if (brackets + dots > limits::config_nesting)
            throw_nested_too_deep(position(i));
        if (marks > 2 * limits::config_values)
            throw_too_many_values(position(i));
        ++i;
    }
}

class TomlConverter {
public:
    explicit TomlConverter(std::shared_ptr<const ConfigSource> source)
        : source_(std::move(source)) {}

    SourcePosition position(const toml::source_region& region) const {
        return {source_, std::max(region.begin.line, 1U), std::max(region.begin.column, 1U)};
    }

    ConfigNode convert(const toml::node& node, int depth) {
        const SourcePosition at = position(node.source());
        if (depth > limits::config_nesting)
            throw_nested_too_deep(at);
        if (++values_ > limits::config_values)
            throw_too_many_values(at);
        if (const toml::table* table = node.as_table())
            return convert_table(*table, depth);
        if (const toml::array* array = node.as_array())
            return convert_list(*array, depth);
        return {at, scalar(node)};
    }

private:
    ConfigNode convert_table(const toml::table& table, int depth) {
        ConfigNode converted(position(table.source()));
        for (const auto& [key, node] : table) {
            ConfigNode entry = convert(node, depth + 1);
            entry.key_at = position(key.source());
            converted.table().emplace(key.str(), std::move(entry));
        }
        return converted;
    }

    ConfigNode convert_list(const toml::array& array, int depth) {
        ConfigNode::List items;
        for (const toml::node& item : array)
            items.push_back(convert(item, depth + 1));
        return {position(array.source()), std::move(items)};
    }

    Value scalar(const toml::node& node) const {
        if (const auto* text = node.as_string())
            return text->get();
        if (const auto* integer = node.as_integer())
            return integer->get();
        if (const auto* number = node.as_floating_point())
            return number->get();
        if (const auto* flag = node.as_boolean())
            return flag->get();
        throw ConfigFault(position(node.source()),
                          "a config has no use for a date or time; put it in quotes");
    }

    std::shared_ptr<const ConfigSource> source_;
    std::size_t values_ = 0;
};

/// The key whose value starts at `column`. toml++ garbles a quoted one in its own message.
std::string_view toml_key_before(std::string_view line, std::size_t column) {
    const std::size_t equals = line.rfind('=', column);
    if (equals == std::string_view::npos)
        return {};
    const std::string_view before = trim_spaces(line.substr(0, equals));
    if (before.size() >= 2 && (before.ends_with('"') || before.ends_with('\'')))
        return before.substr(
            std::min(before.rfind(before.back(), before.size() - 2), before.size()));
    return before.substr(before.find_last_of(" \t,{") + 1);
}

std::string explain_repeated_key(std::string_view line, std::size_t column) {
    const std::string_view key = toml_key_before(line, column);
    if (key.empty())
        return fmt::format("the table {} is given twice; join the two", trim_spaces(line));
    const bool takes_list = key.size() > 3 && (key.starts_with('"') || key.starts_with('\''));
    return fmt::format("the key {} is given twice; give it once{}", key,
                       takes_list ? fmt::format(", with a list: {} = [\"...\", \"...\"]", key)
                                  : "");
}

/// toml++'s description, with a remedy for the slips that are commonest in configs.
std::string explain_toml_slip(std::string_view description, std::string_view line,
                              std::size_t column) {
    const auto mentions = [&](std::string_view words) {
        return description.find(words) != std::string_view::npos;
    };
    if (mentions("redefine"))
        return "this is not valid TOML: " + explain_repeated_key(line, column);
    if (mentions("unknown escape") || mentions("unicode scalar"))
        return "this is not valid TOML: a backslash in double quotes starts an escape; use / or "
               "single quotes, or write it twice";
    constexpr std::pair<std::string_view, std::string_view> remedies[] = {
        {"utf-8", "save the file as UTF-8"},
        {"expected '='", "write KEY = VALUE, with quotes round a key such as \"vdp.fs\""},
        {"parsing string", "close the quotes"},
        {"parsing array", "put a comma between items, and close the list with ]"},
        {"parsing inline table", "keep { ... } on one line, with a comma between entries"},
        {"parsing table header", "write a header as [NAME], alone on its line"},
    };
    std::string_view remedy = "text needs straight quotes, and a hex number starts with 0x";
    const auto match =
        std::ranges::find_if(remedies, [&](const auto& entry) { return mentions(entry.first); });
    if (match != std::end(remedies))
        remedy = match->second;
    if (const std::size_t colon = description.find(": ");
        description.starts_with("Error while parsing") && colon != std::string_view::npos)
        description.remove_prefix(colon + 2);
    return fmt::format("this is not valid TOML ({}); {}", description, remedy);
}

} // namespace

ConfigNode read_toml(std::string_view text, const std::shared_ptr<const ConfigSource>& source) {
    screen_toml(text, source);
    TomlConverter converter(source);
    try {
        return converter.convert(toml::parse(text), 0);
    } catch (const toml::parse_error& error) {
        const SourcePosition at = converter.position(error.source());
        const std::vector<std::string_view> lines = split_lines(text);
        const std::string_view line = at.line <= lines.size() ? lines[at.line - 1] : "";
        throw ConfigFault(at, "{}", explain_toml_slip(error.description(), line, at.column));
    }
}

} // namespace wirewrap
