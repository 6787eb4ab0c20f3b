#include "machines/config/merge.hpp"

#include "components/host/text.hpp"
#include "machines/config/toml.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr std::string_view connection_sections[] = {"memory", "ports", "wires", "audio"};

bool is_address_section(std::string_view section) {
    return section == "memory" || section == "ports";
}

/// The same addresses may be written in either case.
ConfigNode::Table::iterator find_base_entry(ConfigNode::Table& entries, std::string_view section,
                                            const std::string& key) {
    auto found = entries.find(key);
    if (found == entries.end() && is_address_section(section))
        found = entries.find(upper_case(key));
    if (found == entries.end() && is_address_section(section))
        found = entries.find(lower_case(key));
    return found;
}

/// Takes a part out of a mapping's targets or a wire's destinations. True if none is left.
bool drop_references(ConfigNode& node, std::string_view part) {
    if (node.is_text())
        return part_named_by(node.text()) == part;
    if (node.is_list()) {
        ConfigNode::List kept;
        for (ConfigNode& item : node.list())
            if (!drop_references(item, part))
                kept.push_back(std::move(item));
        node.list() = std::move(kept);
        return node.list().empty();
    }
    if (const ConfigNode* when = node.find("when"))
        for (const ConfigNode& term : when->items())
            if (term.is_text() && part_named_by(term.text()) == part)
                return true;
    bool dropped = false;
    bool kept = false;
    for (const char* key : {"to", "read", "write", "fetch"}) {
        if (ConfigNode* inner = node.find(key)) {
            const bool gone = drop_references(*inner, part);
            (gone ? dropped : kept) = true;
            if (gone)
                node.table().erase(key);
        }
    }
    return dropped && !kept;
}

bool joins_base_mapping(const ConfigNode& node) {
    if (node.is_list())
        return std::ranges::any_of(node.list(), joins_base_mapping);
    if (!node.is_table())
        return false;
    return std::ranges::any_of(node.table(), [](const auto& entry) {
        const auto& [key, value] = entry;
        return key == "shared" || key == "covers" || key == "when" ? !value.is_false()
                                                                   : joins_base_mapping(value);
    });
}

/// Makes `base` a list, and adds those of `more`'s items that it lacks.
void append_new_items(ConfigNode& base, const ConfigNode& more) {
    ConfigNode::List items(base.items().begin(), base.items().end());
    std::set<std::string> present;
    for (const ConfigNode& item : items)
        present.insert(toml_text(item.value()));
    for (const ConfigNode& item : more.items())
        if (!present.contains(toml_text(item.value())))
            items.push_back(item);
    base = ConfigNode(more.at, std::move(items));
    base.key_at = more.key_at;
}

} // namespace

void ConfigMerger::merge(ConfigKind kind, const std::vector<ConfigFile>& chain) {
    kind_ = kind;
    for (const ConfigFile& file : chain)
        merge_file(file.root);
    if (kind == ConfigKind::addon)
        for (const ConfigFile& file : chain)
            earlier_addons_.insert(file.root.at.source.get());
}

void ConfigMerger::merge_file(const ConfigNode& layer) {
    // All removals come first, so that they touch only what the base said.
    for (const std::string_view section : connection_sections)
        remove_entries(layer, section);
    remove_entries(layer, "clocks");
    remove_entries(layer, "parts");

    for (const auto& [name, section] : layer.table()) {
        if (name == "display" || (name == "family" && kind_ == ConfigKind::machine))
            document_.table()[name] = section;
        if (!section.is_table())
            continue;
        ConfigNode& merged = document_.table().try_emplace(name, section.at).first->second;
        if (name == "opens") {
            merge_deeply(merged, section);
            continue;
        }
        ConfigNode::Table added;
        for (const auto& [key, entry] : section.table()) {
            const auto base = find_base_entry(merged.table(), name, key);
            if (entry.is_false())
                continue;
            if (base == merged.table().end())
                added.emplace(key, entry);
            else if (name == "parts")
                merge_part(base->second, entry);
            else if (name == "wires")
                merge_wire(base->second, entry);
            else if (is_address_section(name))
                merge_mapping(base->second, entry);
            else
                merge_deeply(base->second, entry);
        }
        merged.table().merge(added);
    }
}

void ConfigMerger::remove_entries(const ConfigNode& layer, std::string_view section) {
    ConfigNode absent;
    ConfigNode* found = document_.find(section);
    ConfigNode& merged = found != nullptr ? *found : absent;
    for (const auto& [key, entry] : layer.section(section)) {
        if (!entry.is_false())
            continue;
        const auto base = find_base_entry(merged.table(), section, key);
        if (base != merged.table().end()) {
            merged.table().erase(base);
            removals_[fmt::format("{}.{}", section, key)] = entry.key_at;
            if (section == "parts")
                disconnect(key);
        } else if (kind_ == ConfigKind::machine) { // an add-on's machines may differ
            faults_.add(entry.key_at, "the base has no '{}' in [{}] to remove{}", key, section,
                        hint(key, merged.keys()));
        }
    }
}

void ConfigMerger::disconnect(const std::string& part) {
    for (const std::string_view section : connection_sections) {
        ConfigNode* merged = document_.find(section);
        if (merged == nullptr)
            continue;
        ConfigNode::Table& entries = merged->table();
        for (auto entry = entries.begin(); entry != entries.end();) {
            const bool source = !is_address_section(section) && part_named_by(entry->first) == part;
            entry = source || drop_references(entry->second, part) ? entries.erase(entry)
                                                                   : std::next(entry);
        }
    }
    if (const ConfigNode* display = document_.find("display"); display && display->text() == part)
        document_.table().erase("display");
}

void ConfigMerger::merge_part(ConfigNode& base, const ConfigNode& part) {
    const ConfigNode* old_type = base.find("type");
    const ConfigNode* type = part.find("type");
    if (old_type == nullptr || type == nullptr) {
        merge_deeply(base, part);
    } else if (from_another_addon(*old_type)) {
        faults_.add(part.key_at, "another add-on has a part of this name ({}); rename one of them",
                    old_type->at.text());
    } else if (toml_text(old_type->value()) == toml_text(type->value())) {
        merge_deeply(base, part);
    } else {
        base = part; // the old type's parameters mean nothing to the new
    }
}

void ConfigMerger::merge_mapping(ConfigNode& base, const ConfigNode& mapping) {
    const auto has = [](const ConfigNode& node, const char* key) {
        return node.find(key) != nullptr;
    };
    const auto has_directions = [&](const ConfigNode& node) {
        return has(node, "read") || has(node, "write") || has(node, "fetch");
    };
    // One add-on does not replace another's mapping: both stay, and any overlap is reported.
    const bool only_watches =
        mapping.is_table() && mapping.keys() == std::vector<std::string>{"fetch"};
    if (joins_base_mapping(mapping) || only_watches || from_another_addon(base))
        append_new_items(base, mapping);
    else if ((has(base, "to") && has_directions(mapping)) ||
             (has_directions(base) && has(mapping, "to")))
        base = mapping;
    else
        merge_deeply(base, mapping);
}

void ConfigMerger::merge_wire(ConfigNode& base, const ConfigNode& wire) const {
    if (kind_ == ConfigKind::addon && !wire.scalar().holds<i64>())
        append_new_items(base, wire);
    else
        merge_deeply(base, wire);
}

bool ConfigMerger::from_another_addon(const ConfigNode& node) const {
    return earlier_addons_.contains(node.at.source.get());
}

void merge_deeply(ConfigNode& base, const ConfigNode& layer) {
    if (!base.is_table() || !layer.is_table()) {
        base = layer;
        return;
    }
    for (const auto& [key, entry] : layer.table()) {
        ConfigNode* old = base.find(key);
        if (old == nullptr)
            base.table().emplace(key, entry);
        else if (entry.is_false() && !old->is_flag())
            base.table().erase(key);
        else
            merge_deeply(*old, entry);
    }
}

std::string_view part_named_by(std::string_view reference) {
    if (reference.starts_with('!'))
        reference.remove_prefix(1);
    return reference.substr(0, reference.find('.'));
}

} // namespace wirewrap
