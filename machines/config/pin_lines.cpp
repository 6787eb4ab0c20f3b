#include "machines/config/pin_lines.hpp"

#include "components/host/text.hpp"
#include "machines/config/sections.hpp"

#include <algorithm>
#include <charconv>

namespace wirewrap {

namespace {

/// The "3" or "0-2" after a group's name.
std::optional<std::pair<int, int>> line_run(std::string_view text) {
    const auto number = [](std::string_view digits) -> std::optional<int> {
        u16 value = 0;
        const char* end = digits.data() + digits.size();
        const auto result = std::from_chars(digits.data(), end, value);
        return result.ptr == end && result.ec == std::errc{} ? std::optional(value) : std::nullopt;
    };
    const std::size_t dash = text.find('-');
    const auto first = number(text.substr(0, dash));
    const auto last = dash == std::string_view::npos ? first : number(text.substr(dash + 1));
    return first && last ? std::optional(std::pair(*first, *last)) : std::nullopt;
}

template <typename Pin>
std::optional<PinLines> find_lines(const std::vector<Terminal<Pin>>& pins,
                                   const PartReference& reference) {
    const std::string& name = reference.endpoint.terminal;
    const auto lines_of = [&](const Terminal<Pin>& pin, int first, int width) {
        return PinLines{{reference.endpoint.part, pin.name},
                        reference.endpoint.text(),
                        first,
                        width,
                        false,
                        pin.open_collector};
    };
    if (const auto* whole = find_terminal(pins, name))
        return lines_of(*whole, 0, whole->width);
    for (const auto& pin : pins) {
        const auto run = pin.width > 1 && name.starts_with(pin.name)
                             ? line_run(std::string_view(name).substr(pin.name.size()))
                             : std::nullopt;
        if (!run)
            continue;
        if (run->first > run->second || run->second >= pin.width)
            throw ConfigFault(
                reference.position, "'{}' is out of range; use lines of {}.{}0-{}, low first",
                reference.endpoint.text(), reference.endpoint.part, pin.name, pin.width - 1);
        return lines_of(pin, run->first, run->second - run->first + 1);
    }
    return std::nullopt;
}

template <typename Pin>
std::vector<std::string> pin_names(const std::vector<Terminal<Pin>>& pins,
                                   const std::string& given) {
    // A slip in "q3" is mended to "q3", not to "q".
    const std::string lines =
        given.substr(std::min(given.find_first_of("0123456789"), given.size()));
    std::vector<std::string> names;
    names.reserve(pins.size());
    for (const auto& pin : pins)
        names.push_back(pin.width > 1 ? pin.name + lines : pin.name);
    return names;
}

/// The 2 or 0x1F after the '=' of a term.
u32 term_value(std::string_view digits, const PinLines& lines, const SourcePosition& at) {
    const bool hex = digits.starts_with("0x");
    digits.remove_prefix(hex ? 2 : 0);
    const u64 largest = (u64{1} << lines.width) - 1;
    u32 value = 0;
    const char* end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), end, value, hex ? 16 : 10);
    if (result.ptr != end || result.ec != std::errc{} || value > largest)
        throw ConfigFault(at, "compare '{}' with a number from 0 to {}", lines.text, largest);
    return value;
}

} // namespace

std::optional<PinLines> pin_lines(const MachineConfig& config, std::string_view text,
                                  const SourcePosition& at, PinKind kind, std::string_view remedy) {
    const bool is_output = kind == PinKind::output;
    const bool inverted = text.starts_with('!');
    const PartReference reference(config, text.substr(inverted ? 1 : 0), at);
    if (reference.part == nullptr)
        return std::nullopt;
    const PartType& type = *reference.part->type;
    const auto find = [&](bool output) {
        return output ? find_lines(type.outputs, reference) : find_lines(type.inputs, reference);
    };
    if (std::optional<PinLines> lines = find(is_output)) {
        lines->inverted = inverted;
        return lines;
    }
    if (find(!is_output))
        throw ConfigFault(at, "'{}' is an {}; {}", reference.endpoint.text(),
                          is_output ? "input" : "output", remedy);
    const std::string& given = reference.endpoint.terminal;
    const auto names = is_output ? pin_names(type.outputs, given) : pin_names(type.inputs, given);
    throw reference.unknown(!names.empty() ? "pin" : is_output ? "output pin" : "input pin", names);
}

std::vector<PinTerm> pin_terms(const MachineConfig& config, const ConfigNode& when) {
    constexpr std::size_t most_terms = 16;
    if (when.items().empty() || when.items().size() > most_terms)
        throw ConfigFault(when.at, "'when' takes 1 to {} pins", most_terms);
    std::vector<PinTerm> terms;
    for (const ConfigNode& item : when.items()) {
        const std::string_view text = item.text();
        const std::size_t equals = text.find('=');
        if (text.find("!=") != std::string_view::npos)
            throw ConfigFault(item.at, "'when' has no '!='; map the usual part with no 'when', and "
                                       "the exception with one");
        const auto lines = pin_lines(config, trim_spaces(text.substr(0, equals)), item.at,
                                     PinKind::output, "name the output that drives it");
        if (!lines)
            continue;
        if (equals == std::string_view::npos && lines->width != 1)
            throw ConfigFault(item.at,
                              "'{0}' has {1} lines; name one, or compare them as in \"{0} = 1\"",
                              lines->text, lines->width);
        const u32 value =
            equals == std::string_view::npos
                ? 1
                : term_value(trim_spaces(text.substr(text.rfind('=') + 1)), *lines, item.at);
        const auto all_lines = static_cast<u32>((u64{1} << lines->width) - 1);
        terms.push_back({lines->endpoint, lines->first, lines->width,
                         lines->inverted ? value ^ all_lines : value, std::string(text)});
    }
    return terms;
}

} // namespace wirewrap
