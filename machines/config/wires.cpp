#include "machines/config/limits.hpp"
#include "machines/config/pin_lines.hpp"
#include "machines/config/sections.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

class WireReader {
public:
    WireReader(MachineConfig& config, ConfigFaults& faults) : config_(config), faults_(faults) {}

    void read(const std::string& key, const ConfigNode& node) {
        // Without quotes, TOML reads vdp.fs as a table.
        if (node.is_table() && node.find("to") == nullptr && !node.table().empty() &&
            key.find('.') == std::string::npos)
            throw ConfigFault(node.key_at, "put the pin's name in quotes: \"{}.{}\"", key,
                              node.keys().front());
        if (node.is_flag())
            throw ConfigFault(node.at, "write 1 to tie a pin high, or 0 to tie it low");
        if (node.scalar().holds<i64>())
            return read_tie(key, node);
        std::optional<PinLines> source;
        faults_.attempt([&] { source = end_of(key, node.key_at, PinKind::output); });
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
                report_contention(drivers[0], drivers[i]);
        }
    }

private:
    struct Driver {
        std::string from;
        std::string to;
        bool open_collector;
        bool shared;
        SourcePosition at;
        bool tie = false;
    };

    std::optional<PinLines> end_of(std::string_view text, const SourcePosition& at,
                                   PinKind kind) const {
        return pin_lines(config_, text, at, kind, R"(write a wire as "OUTPUT" = "INPUT")");
    }

    void read_tie(const std::string& key, const ConfigNode& node) {
        const auto lines = pin_lines(config_, key, node.key_at, PinKind::input,
                                     "only an input can be tied to a level");
        if (!lines)
            return;
        const auto levels = static_cast<u32>(node.integer(0, (i64{1} << lines->width) - 1));
        config_.ties.push_back(
            {lines->endpoint, {0, lines->first, lines->width, lines->inverted}, levels, key});
        add_driver(*lines, {std::to_string(levels), lines->text, false, false, node.key_at, true});
    }

    void add_driver(const PinLines& to, const Driver& driver) {
        for (int line = to.first; line < to.first + to.width; ++line)
            drivers_[{to.endpoint.text(), line}].push_back(driver);
    }

    void report_contention(const Driver& first, const Driver& second) {
        if (first.tie || second.tie)
            faults_.add(second.at, "'{}' is tied to a level and also driven ({}); remove one: {}",
                        second.to, first.at.text(),
                        fmt::format("\"{}\" = false", first.tie ? first.to : first.from));
        else
            faults_.add(second.at,
                        "two outputs drive '{}': '{}' and '{}' ({}); join them with a gate, or "
                        "write {{ to = \"{}\", shared = true }}",
                        second.to, second.from, first.from, first.at.text(), second.to);
    }

    void read_destination(const std::optional<PinLines>& source, const ConfigNode& node) {
        if (node.is_table())
            faults_.allow_keys(node, {"to", "shared"});
        const ConfigNode* shared = node.find("shared");
        for (const ConfigNode& pin : (node.is_table() ? node.get("to") : node).items()) {
            const std::optional<PinLines> destination = end_of(pin.text(), pin.at, PinKind::input);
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
        add_driver(to, {from.text, to.text, from.open_collector, shared, at});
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
