#include "machines/config/limits.hpp"
#include "machines/config/sections.hpp"

#include <algorithm>
#include <charconv>

namespace wirewrap {

namespace {

/// One end of a wire: some lines of a pin.
struct PinLines {
    Endpoint endpoint;
    std::string text;
    int first = 0;
    int width = 1;
    bool inverted = false;
    bool open_collector = false;
};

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

class WireReader {
public:
    WireReader(MachineConfig& config, ConfigFaults& faults) : config_(config), faults_(faults) {}

    void read(const std::string& key, const ConfigNode& node) {
        // Without quotes, TOML reads vdp.fs as a table.
        if (node.is_table() && node.find("to") == nullptr && !node.table().empty() &&
            key.find('.') == std::string::npos)
            throw ConfigFault(node.key_at, "put the pin's name in quotes: \"{}.{}\"", key,
                              node.keys().front());
        std::optional<PinLines> source;
        faults_.attempt([&] { source = end_of(key, node.key_at, true); });
        for (const ConfigNode& destination : node.items())
            faults_.attempt([&] { read_destination(source, destination); });
    }

    void check_contention() {
        for (auto& [line, drivers] : drivers_) {
            std::ranges::stable_sort(drivers, {}, [&](const Driver& driver) {
                return std::pair(config_.layer_of(driver.at), driver.at.line);
            });
            std::erase_if(drivers, [](const Driver& driver) { return driver.shared; });
            if (std::ranges::all_of(drivers, &Driver::open_collector))
                continue;
            for (std::size_t i = 1; i < drivers.size(); ++i)
                faults_.add(drivers[i].at,
                            "two outputs drive '{}': '{}' and '{}' ({}); join them with a gate, or "
                            "write {{ to = \"{}\", shared = true }}",
                            drivers[i].to, drivers[i].from, drivers[0].from, drivers[0].at.text(),
                            drivers[i].to);
        }
    }

private:
    struct Driver {
        std::string from;
        std::string to;
        bool open_collector;
        bool shared;
        SourcePosition at;
    };

    /// Nothing if the part's type is faulty.
    std::optional<PinLines> end_of(std::string_view text, const SourcePosition& at,
                                   bool is_source) const {
        const bool inverted = text.starts_with('!');
        const PartReference reference(config_, text.substr(inverted ? 1 : 0), at);
        if (reference.part == nullptr)
            return std::nullopt;
        const PartType& type = *reference.part->type;
        const auto find = [&](bool output) {
            return output ? find_lines(type.outputs, reference)
                          : find_lines(type.inputs, reference);
        };
        if (std::optional<PinLines> lines = find(is_source)) {
            lines->inverted = inverted;
            return lines;
        }
        if (find(!is_source))
            throw ConfigFault(at, "'{}' is an {}; write a wire as \"OUTPUT\" = \"INPUT\"",
                              reference.endpoint.text(), is_source ? "input" : "output");
        const std::string& given = reference.endpoint.terminal;
        const auto names =
            is_source ? pin_names(type.outputs, given) : pin_names(type.inputs, given);
        throw reference.unknown(!names.empty() ? "pin"
                                : is_source    ? "output pin"
                                               : "input pin",
                                names);
    }

    void read_destination(const std::optional<PinLines>& source, const ConfigNode& node) {
        if (node.is_table())
            faults_.allow_keys(node, {"to", "shared"});
        const ConfigNode* shared = node.find("shared");
        for (const ConfigNode& pin : (node.is_table() ? node.get("to") : node).items()) {
            const std::optional<PinLines> destination = end_of(pin.text(), pin.at, false);
            if (source && destination)
                connect(*source, *destination, shared != nullptr && shared->flag(), pin.at);
        }
    }

    void connect(const PinLines& from, const PinLines& to, bool shared, const SourcePosition& at) {
        if (from.width != to.width)
            throw ConfigFault(
                at, "'{}' has {} line{} but '{}' has {}; name as many of each, as in \"{}\"",
                from.text, from.width, from.width == 1 ? "" : "s", to.text, to.width,
                narrowed(from.width > to.width ? from : to, std::min(from.width, to.width)));
        if (config_.wires.size() == limits::wires) {
            faults_.add(at, "there are more than the limit of {} wires", limits::wires);
            faults_.throw_if_any();
        }
        const Wire wire{from.first, to.first, from.width, from.inverted != to.inverted};
        config_.wires.push_back({from.endpoint, to.endpoint, wire, from.text, to.text, at});
        for (int line = to.first; line < to.first + to.width; ++line)
            drivers_[{to.endpoint.text(), line}].push_back(
                {from.text, to.text, from.open_collector, shared, at});
    }

    static std::string narrowed(const PinLines& lines, int width) {
        const std::string first = fmt::format("{}{}", lines.endpoint.text(), lines.first);
        return width == 1 ? first : fmt::format("{}-{}", first, lines.first + width - 1);
    }

    MachineConfig& config_;
    ConfigFaults& faults_;
    std::map<std::pair<std::string, int>, std::vector<Driver>> drivers_; // by input and line
};

void read_audio_entry(MachineConfig& config, const std::string& key, const ConfigNode& node,
                      ConfigFaults& faults) {
    const auto gain_of = [&](const char* side) {
        const ConfigNode* gain = node.is_table() ? node.find(side) : &node;
        double value = 0;
        if (gain != nullptr)
            faults.attempt([&] { value = gain->number(0, 1); });
        return value;
    };
    if (node.is_table())
        faults.allow_keys(node, {"left", "right"});
    const double left = gain_of("left");
    const double right = gain_of("right");
    const PartReference reference(config, key, node.key_at);
    if (reference.part == nullptr)
        return;
    if (find_terminal(reference.part->type->sounds, reference.endpoint.terminal) == nullptr)
        throw reference.unknown("sound", reference.part->type->sounds);
    config.audio.push_back({reference.endpoint, left, right});
}

} // namespace

void read_wires(MachineConfig& config, ConfigFaults& faults) {
    WireReader reader(config, faults);
    for (const auto& entry : config.document.section("wires"))
        faults.attempt([&] { reader.read(entry.first, entry.second); });
    reader.check_contention();
}

void read_audio(MachineConfig& config, ConfigFaults& faults) {
    for (const auto& entry : config.document.section("audio"))
        faults.attempt([&] { read_audio_entry(config, entry.first, entry.second, faults); });
}

} // namespace wirewrap
