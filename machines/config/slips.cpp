#include "machines/config/slips.hpp"

#include "components/core/memory.hpp"
#include "components/core/picture.hpp"
#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"
#include "components/io/host_keys.hpp"
#include "components/io/key_matrix.hpp"
#include "machines/config/board_builder.hpp"
#include "machines/config/sections.hpp"

#include <algorithm>
#include <bit>
#include <fmt/format.h>
#include <set>

namespace wirewrap {

namespace {

void check_host_keys(const MachineConfig& config, ConfigFaults& faults) {
    const std::vector<std::string> names = host_key_names();
    for (const PartConfig& part : config.parts) {
        if (part.type->name != "key_matrix")
            continue;
        for (const auto& [key, node] : config.document.get("parts").get(part.name).section("host"))
            if (std::ranges::count(names, key) == 0)
                faults.add(node.key_at, "the host has no key '{}'{}", key,
                           suggestion(key, names).value_or("; docs/config.md lists their names"));
    }
}

void check_port_digits(const MachineConfig& config, ConfigFaults& faults) {
    for (const auto& [key, node] : config.document.section("ports"))
        if (const std::optional<std::string> advice = decimal_port_advice(key))
            faults.add(node.key_at, "{}", *advice);
}

/// Finds what a machine has but cannot use.
class WarningFinder {
public:
    WarningFinder(const MachineConfig& config, Board& board) : config_(config), board_(board) {
        for (const auto* list :
             {&config.memory.mappings, &config.ports.mappings, &config.ports.acknowledge})
            for (const MappingConfig& entry : *list)
                mappings_[entry.target.part].push_back(&entry);
        for (const SpaceConfig* space : {&config.memory, &config.ports})
            if (space->unmapped)
                mappings_[space->unmapped->part];
        for (const PartConfig& part : config.parts)
            for (const auto& [key, value] : part.parameters)
                if (part.type->find_parameter(key)->kind == Parameter::Kind::part)
                    (part.type->ports.empty() ? read_by_parts_ : reached_through_parts_)
                        .insert(value.text());
    }

    std::vector<std::string> find() && {
        for (const auto& part : board_.parts()) {
            if (!check_mapped(*part))
                continue;
            check_whole_memory_mapped(*part);
            check_outputs_used(*part);
            check_mixed(*part);
            check_rows_selectable(*part);
        }
        check_start();
        check_selects(config_.memory);
        check_selects(config_.ports);
        return std::move(warnings_);
    }

private:
    template <typename... Args>
    void warn(const SourcePosition& at, fmt::format_string<Args...> cause, Args&&... args) {
        const std::string line =
            printable_text(at.text() + ": " + fmt::format(cause, std::forward<Args>(args)...));
        if (std::ranges::count(warnings_, line) == 0)
            warnings_.push_back(line);
    }

    const ConfigNode& node_of(const Part& part) const {
        return config_.document.get("parts").get(part.name());
    }

    static bool drives_anything(Part& part) {
        return std::ranges::any_of(part.type().outputs,
                                   [&](const auto& pin) { return pin.of(part).wired(); });
    }

    /// A keyboard or a DAC can do all its work through pins.
    static bool works_by_pins(Part& part) {
        if (dynamic_cast<const KeyMatrix*>(&part) != nullptr)
            return drives_anything(part);
        return part.type().name == "dac" &&
               std::ranges::any_of(part.type().inputs,
                                   [&](const auto& pin) { return pin.of(part).wired(); });
    }

    bool check_mapped(Part& part) {
        const auto* memory = dynamic_cast<const BusPort*>(&part);
        const bool is_memory = memory != nullptr && memory->size() != 0;
        const bool is_ram = is_memory && part.type().name == "ram";
        if (part.type().ports.empty() || mappings_.contains(part.name()) ||
            reached_through_parts_.contains(part.name()) ||
            (is_memory && !is_ram && read_by_parts_.contains(part.name())) || works_by_pins(part))
            return true;
        warn(node_of(part).key_at, "'{}' is mapped nowhere; add it to [{}], or remove it",
             part.name(), is_memory ? "memory" : "ports] or [memory");
        return false;
    }

    void check_whole_memory_mapped(Part& part) {
        const auto* memory = dynamic_cast<const BusPort*>(&part);
        const auto found = mappings_.find(part.name());
        if (memory == nullptr || memory->size() == 0 || found == mappings_.end() ||
            found->second.empty() || reached_through_parts_.contains(part.name()))
            return;
        std::vector<bool> reached(memory->size());
        for (const MappingConfig* entry : found->second) {
            Mapping mapping = entry->mapping;
            mapping.port = &find_terminal(part.type().ports, entry->target.terminal)->of(part);
            const Route route(mapping);
            for (u32 address = 0; address <= 0xFFFF; ++address)
                if (route.decode.matches(static_cast<u16>(address)))
                    reached[route.local(static_cast<u16>(address)) % reached.size()] = true;
        }
        const ConfigNode* size = node_of(part).find("size");
        if (const auto count = std::ranges::count(reached, true); count < std::ssize(reached))
            warn(size != nullptr ? size->at : node_of(part).key_at,
                 "only {} of the {} of '{}' is mapped; widen its range, or page it with a "
                 "banked_window",
                 size_text(count), size_text(memory->size()), part.name());
    }

    /// For glue, which does nothing but drive its outputs.
    void check_outputs_used(Part& part) {
        const PartType& type = part.type();
        const auto found = mappings_.find(part.name());
        const bool is_read =
            found != mappings_.end() && std::ranges::any_of(found->second, [](const auto* entry) {
                return entry->direction == Direction::read && !entry->tap;
            });
        const bool is_glue = type.ports.empty() || type.ports.front().tap || type.name == "latch";
        if (is_glue && !is_read && !type.outputs.empty() && type.sounds.empty() &&
            !drives_anything(part) && part.name() != "cpu" &&
            dynamic_cast<const VideoSource*>(&part) == nullptr)
            warn(node_of(part).key_at, "'{0}' drives nothing; wire \"{0}.{1}\" to an input",
                 part.name(), type.outputs.front().name);
    }

    void check_mixed(const Part& part) {
        const auto mixes = [&](const AudioConfig& audio) {
            return audio.source.part == part.name();
        };
        if (!part.type().sounds.empty() && std::ranges::none_of(config_.audio, mixes))
            warn(node_of(part).key_at, "'{}' cannot be heard; add {} = 0.5 under [audio]",
                 part.name(),
                 part.type().sounds.front().name.empty()
                     ? part.name()
                     : fmt::format("\"{}.{}\"", part.name(), part.type().sounds.front().name));
    }

    /// On one port, the lines that would select a row are all taken by the port's own number.
    void check_rows_selectable(Part& part) {
        const auto found = mappings_.find(part.name());
        if (part.type().name != "key_matrix" || found == mappings_.end() || found->second.empty())
            return;
        const ConfigNode& node = node_of(part);
        const ConfigNode* always = node.find("always_selected");
        const std::size_t rows = node.get("rows").list().size();
        const MappingConfig& entry = *found->second.front();
        const Decode& decode = entry.mapping.decode;
        const auto same_port = [&](const MappingConfig* other) { return other->key == entry.key; };
        if (rows > 1 && rows <= 8 && (always == nullptr || !always->flag()) &&
            entry.mapping.shift == 0 && decode.mask == 0xFF && decode.first == decode.last &&
            std::ranges::all_of(found->second, same_port) &&
            !find_terminal(part.type().inputs, "row")->of(part).wired())
            warn(entry.at,
                 "port {} always selects the same rows of '{}'; add shift = 8 for A8 and "
                 "up, or wire its row pins",
                 entry.key, part.name());
    }

    void check_start() {
        const auto answers = [](const MappingConfig& entry) {
            return entry.direction == Direction::read && !entry.tap &&
                   entry.mapping.decode.matches(0);
        };
        const Memory* first = board_.memory().locate(0).memory;
        const bool device = first == nullptr &&
                            std::ranges::any_of(config_.memory.mappings, [&](const auto& entry) {
                                return answers(entry) && entry.when.empty();
                            });
        if (device || (first != nullptr && (!first->writable() || config_.roms.empty())))
            return;
        const auto rom = mappings_.find("rom");
        const bool rom_mapped = rom != mappings_.end() && !rom->second.empty();
        warn(rom_mapped ? rom->second.front()->at : config_.document.at,
             "the CPU starts at 0000, but {} is there at power-on; map a ROM there",
             first == nullptr ? "nothing" : fmt::format("the empty RAM '{}'", first->name()));
    }

    /// Whether no levels can satisfy both.
    bool exclude_each_other(const PinTerm& one, const PinTerm& other) const {
        if (one.pin.text() != other.pin.text())
            return false;
        const auto lines = [](const PinTerm& term) {
            return ((u64{1} << term.width) - 1) << term.first_line;
        };
        const auto highs = [](const PinTerm& term) { return u64{term.value} << term.first_line; };
        const u64 lows = (lines(one) & ~highs(one)) | (lines(other) & ~highs(other));
        const bool one_low_at_most = config_.find_part(one.pin.part)->type->name == "decoder";
        return (lows & (highs(one) | highs(other))) != 0 ||
               (one_low_at_most && std::popcount(lows) > 1);
    }

    bool can_clash(const MappingConfig& one, const MappingConfig& other) const {
        if (one.direction != other.direction || one.priority() != other.priority() ||
            (one.mapping.bits & other.mapping.bits) == 0)
            return false;
        // Targets that one table lists are meant to answer together.
        if (one.key == other.key &&
            std::ranges::equal(one.when, other.when, {}, &PinTerm::text, &PinTerm::text))
            return false;
        for (const PinTerm& term : one.when)
            for (const PinTerm& rival : other.when)
                if (exclude_each_other(term, rival))
                    return false;
        const Decode& first = one.mapping.decode;
        const Decode& second = other.mapping.decode;
        if (first.mask == second.mask)
            return first.first <= second.last && second.first <= first.last;
        for (u32 address = first.first; address <= 0xFFFF; ++address)
            if (first.matches(static_cast<u16>(address)) &&
                second.matches(static_cast<u16>(address)))
                return true;
        return false;
    }

    void check_selects(const SpaceConfig& space) {
        std::vector<const MappingConfig*> earlier;
        for (const MappingConfig& entry : space.mappings) {
            if (entry.when.empty() || entry.tap || entry.shared)
                continue;
            const auto rival = std::ranges::find_if(
                earlier, [&](const auto* other) { return can_clash(*other, entry); });
            if (rival != earlier.end())
                warn(entry.at,
                     "'{}' at {} and '{}' at {} both answer if both are enabled; if they can be, "
                     "give the winner covers = true",
                     entry.target.text(), entry.key, (*rival)->target.text(), (*rival)->key);
            earlier.push_back(&entry);
        }
    }

    const MachineConfig& config_;
    Board& board_;
    std::map<std::string, std::vector<const MappingConfig*>> mappings_; // by part
    std::set<std::string> read_by_parts_;
    std::set<std::string> reached_through_parts_; // by the CPU
    std::vector<std::string> warnings_;
};

} // namespace

std::optional<std::string> decimal_port_advice(const std::string& key) {
    const std::size_t dash = key.find('-');
    const std::string first = key.substr(0, dash);
    const std::string last = dash == std::string::npos ? first : key.substr(dash + 1);
    if (key.find_first_not_of("0123456789-") != std::string::npos ||
        std::max(first.size(), last.size()) != 3)
        return std::nullopt;
    const auto both = [&](const std::string& low, const std::string& high) {
        return dash == std::string::npos ? low : low + "-" + high;
    };
    const auto in_hex = [](const std::string& digits) {
        const int number = std::stoi(digits);
        return fmt::format("{:0{}X}", number, number > 0xFF ? 4 : 2);
    };
    return fmt::format(
        "ports are in hex, with two digits or four; write \"{}\" if '{}' is decimal, "
        "or else \"{}\"",
        both(in_hex(first), in_hex(last)), key,
        both(fmt::format("{:0>4}", first), fmt::format("{:0>4}", last)));
}

std::vector<std::string> find_slips(const MachineConfig& config, ConfigFaults& faults) {
    check_host_keys(config, faults);
    check_port_digits(config, faults);
    const std::unique_ptr<Board> board = build_board(config, faults);
    board->power_on();
    return WarningFinder(config, *board).find();
}

} // namespace wirewrap
