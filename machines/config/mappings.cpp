#include "components/core/memory.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/pin_lines.hpp"
#include "machines/config/sections.hpp"
#include "machines/config/slips.hpp"

#include <algorithm>
#include <charconv>
#include <set>

namespace wirewrap {

namespace {

std::optional<u16> hex_address(std::string_view digits) {
    u16 value = 0;
    const char* end = digits.data() + digits.size();
    if (digits.empty() || digits.size() > 4 ||
        std::from_chars(digits.data(), end, value, 16).ptr != end)
        return std::nullopt;
    return value;
}

/// "FIRST-LAST/MASK", where only FIRST is needed.
Decode decode_of(const std::string& key, bool for_ports, const SourcePosition& at) {
    const std::string_view range = std::string_view(key).substr(0, key.find('/'));
    const std::string_view first_digits = range.substr(0, range.find('-'));
    const std::string_view last_digits =
        first_digits == range ? range : range.substr(first_digits.size() + 1);
    const bool low_byte_only = for_ports && first_digits.size() <= 2 && last_digits.size() <= 2;
    const auto first = hex_address(first_digits);
    const auto last = hex_address(last_digits);
    const auto mask = hex_address(range != key    ? std::string_view(key).substr(range.size() + 1)
                                  : low_byte_only ? "FF"
                                                  : "FFFF");
    if (!first || !last || !mask)
        throw ConfigFault(
            at, "'{}' is not an address or range; write hex digits alone, as in {}", key,
            for_ports ? R"("FE", "70-7F" or "20/F0")" : R"("7000-77FF" or "6800/F800")");
    if (*first > *last)
        throw ConfigFault(at, "the range '{}' runs backwards; put the lower address first", key);
    if (((*first | *last) & ~*mask) != 0)
        throw ConfigFault(
            at, "'{}' has address bits that its mask leaves out; clear them: {:X} and {:X}", key,
            *first & *mask, *last & *mask);
    return {*first, *last, *mask};
}

/// Reads the entries of [memory] or [ports].
class SpaceReader {
public:
    SpaceReader(const MachineConfig& config, std::string_view section, ConfigFaults& faults)
        : config_(config), section_(section), faults_(faults) {}

    SpaceConfig read() && {
        for (const auto& entry : config_.document.section(section_))
            faults_.attempt([&] { read_entry(entry.first, entry.second); });
        std::ranges::stable_sort(space_.mappings, {}, [](const MappingConfig& entry) {
            return std::pair(entry.mapping.covers, entry.mapping.decode.first);
        });
        for (const Direction direction : {Direction::read, Direction::write})
            for (const bool covering : {false, true})
                check_overlaps(direction, covering);
        return std::move(space_);
    }

private:
    /// What a target takes from the tables around it.
    struct Context {
        MappingConfig entry;
        std::optional<Direction> direction;
    };

    void read_entry(const std::string& key, const ConfigNode& node) {
        if (key == "unmapped") {
            read_unmapped(node);
            return;
        }
        if (key == "acknowledge") {
            read_acknowledge(node);
            return;
        }
        Context context{{.key = key}};
        const std::size_t before = space_.mappings.size();
        const bool decoded = faults_.attempt([&] {
            context.entry.mapping.decode = decode_of(key, section_ == "ports", node.key_at);
        });
        read_targets(node, context);
        if (!decoded)
            space_.mappings.resize(before);
    }

    void read_unmapped(const ConfigNode& node) {
        if (node.is_table())
            faults_.allow_keys(node, {"read"});
        space_.unmapped = port_named_by(node.is_table() ? node.get("read") : node);
    }

    void read_acknowledge(const ConfigNode& node) {
        if (section_ != "ports")
            throw ConfigFault(node.key_at, "'acknowledge' belongs in [ports]");
        const auto before = std::ssize(space_.mappings);
        read_targets(node, {{.key = "acknowledge"}, Direction::read});
        space_.acknowledge.assign(space_.mappings.begin() + before, space_.mappings.end());
        space_.mappings.resize(before);
    }

    void read_targets(const ConfigNode& node, const Context& context) {
        for (const ConfigNode& item : node.items()) {
            faults_.attempt([&] {
                if (item.is_table())
                    read_table(item, context);
                else if (item.is_text())
                    add_target(item, context);
                else
                    item.expected(R"(a part's name, or a table such as { read = "part" })");
            });
        }
    }

    void read_table(const ConfigNode& node, Context context) {
        std::vector<std::string> keys = {"to",     "offset", "shift", "bits",
                                         "covers", "shared", "when",  "waits"};
        const bool in_memory = section_ == "memory";
        if (in_memory)
            keys.emplace_back("fetch_waits");
        if (in_memory && !context.direction)
            keys.emplace_back("fetch");
        if (!context.direction)
            keys.insert(keys.end(), {"read", "write"});
        const bool keys_known = faults_.attempt([&] { faults_.allow_keys(node, keys); });
        read_options(node, context.entry);

        const ConfigNode* both = node.find("to");
        const ConfigNode* reads = context.direction ? nullptr : node.find("read");
        const ConfigNode* writes = context.direction ? nullptr : node.find("write");
        const ConfigNode* fetches = context.direction || !in_memory ? nullptr : node.find("fetch");
        const bool directed = reads != nullptr || writes != nullptr;
        if (keys_known && (both != nullptr ? directed : !directed && fetches == nullptr))
            throw ConfigFault(node.at, "name the part with either 'to', or 'read' and 'write'");
        if (both != nullptr)
            read_targets(*both, context);
        if (reads != nullptr)
            read_targets(*reads, {context.entry, Direction::read});
        if (writes != nullptr)
            read_targets(*writes, {context.entry, Direction::write});
        context.entry.mapping.fetch_only = true;
        if (fetches != nullptr)
            read_targets(*fetches, {context.entry, Direction::read});
    }

    void read_options(const ConfigNode& node, MappingConfig& entry) {
        constexpr int top_address_line = 15;
        constexpr int most_waits = 63;
        for (const auto& option : node.table()) {
            const std::string& key = option.first;
            const ConfigNode& value = option.second;
            faults_.attempt([&] {
                if (key == "offset")
                    entry.mapping.offset =
                        static_cast<u32>(size_in_config(value, 0, Memory::max_size));
                else if (key == "shift")
                    entry.mapping.shift = static_cast<int>(value.integer(0, top_address_line));
                else if (key == "bits")
                    entry.mapping.bits = static_cast<u8>(value.integer(0, 0xFF));
                else if (key == "covers")
                    entry.mapping.covers = value.flag();
                else if (key == "shared")
                    entry.shared = value.flag();
                else if (key == "when")
                    std::ranges::copy(pin_terms(config_, value), std::back_inserter(entry.when));
                else if (key == "waits")
                    entry.mapping.waits = static_cast<u8>(value.integer(0, most_waits));
                else if (key == "fetch_waits")
                    entry.mapping.fetch_waits = static_cast<u8>(value.integer(0, most_waits));
            });
        }
    }

    void add_target(const ConfigNode& node, Context context) {
        const std::optional<Endpoint> target = port_named_by(node);
        if (!target)
            return;
        context.entry.target = *target;
        context.entry.at = node.at;
        context.entry.tap =
            find_terminal(config_.find_part(target->part)->type->ports, target->terminal)->tap;
        if (context.entry.mapping.fetch_only && !context.entry.tap)
            throw ConfigFault(node.at,
                              "only a strobe can be mapped for 'fetch'; map '{}' for "
                              "'read', which includes fetches",
                              target->text());
        for (const Direction direction : {Direction::read, Direction::write}) {
            context.entry.direction = direction;
            if (context.direction.value_or(direction) == direction)
                space_.mappings.push_back(context.entry);
        }
        if (space_.mappings.size() > limits::mappings) {
            faults_.add(node.at, "[{}] has more than the limit of {} mappings", section_,
                        limits::mappings);
            faults_.throw_if_any();
        }
    }

    std::optional<Endpoint> port_named_by(const ConfigNode& node) const {
        const PartReference reference(config_, node.text(), node.at);
        if (reference.part == nullptr)
            return std::nullopt;
        if (find_terminal(reference.part->type->ports, reference.endpoint.terminal) == nullptr)
            throw reference.unknown("bus port", reference.part->type->ports);
        return reference.endpoint;
    }

    /// Covering mappings may lie over plain ones, but not over one another. Those with a `when` may
    /// lie over anything.
    void check_overlaps(Direction direction, bool covering) {
        std::vector<const MappingConfig*> rivals;
        unsigned decoded_lines = 0xFF;
        for (const MappingConfig& entry : space_.mappings) {
            if (entry.direction == direction && entry.mapping.covers == covering &&
                (covering || !entry.shared) && entry.when.empty() && !entry.tap) {
                rivals.push_back(&entry);
                decoded_lines |= entry.mapping.decode.mask;
            }
        }
        if (rivals.size() < 2)
            return;
        constexpr u16 nobody = 0xFFFF;
        std::vector<u16> owners(decoded_lines + 1, nobody);
        for (std::size_t index = 0; index < rivals.size(); ++index) {
            const Decode& decode = rivals[index]->mapping.decode;
            const unsigned last = decode.mask == 0xFFFF ? decode.last : decoded_lines;
            u16 settled = nobody;
            for (unsigned address = decode.first; address <= last; ++address) {
                if (!decode.matches(static_cast<u16>(address)))
                    continue;
                const u16 owner = std::exchange(owners[address], static_cast<u16>(index));
                if (owner != nobody && owner != settled)
                    check_pair(*rivals[settled = owner], *rivals[index]);
            }
        }
    }

    void check_pair(const MappingConfig& first, const MappingConfig& second) {
        const bool one_entry = first.key == second.key && first.at.source == second.at.source;
        if (one_entry || !reported_.emplace(&first, &second).second)
            return;
        // The file that was laid on last is the one being worked on.
        const bool swapped = std::pair(config_.layer_of(first.at), first.at.line) >
                             std::pair(config_.layer_of(second.at), second.at.line);
        const MappingConfig& old = swapped ? second : first;
        const MappingConfig& added = swapped ? first : second;
        faults_.add(added.at, "'{}' at {} overlaps '{}' at {} ({}); {}", added.target.text(),
                    added.key, old.target.text(), old.key, old.at.text(),
                    overlap_remedy(old, added));
    }

    std::string overlap_remedy(const MappingConfig& old, const MappingConfig& added) const {
        if (const auto advice = decimal_port_advice(added.key); advice && section_ == "ports")
            return *advice;
        if (old.target.text() == added.target.text())
            return old.at.source == added.at.source
                       ? "remove one of them"
                       : fmt::format("to change the range, remove the old one: \"{}\" = false",
                                     old.key);
        return added.mapping.covers
                   ? "both cover it, so move or remove one"
                   : "move it, or write { to = ..., covers = true } or shared = true";
    }

    const MachineConfig& config_;
    std::string_view section_;
    ConfigFaults& faults_;
    SpaceConfig space_;
    std::set<std::pair<const MappingConfig*, const MappingConfig*>> reported_;
};

} // namespace

void read_mappings(MachineConfig& config, ConfigFaults& faults) {
    config.memory = SpaceReader(config, "memory", faults).read();
    config.ports = SpaceReader(config, "ports", faults).read();
}

} // namespace wirewrap
