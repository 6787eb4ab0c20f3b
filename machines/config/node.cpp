#include "machines/config/node.hpp"

namespace wirewrap {

std::string SourcePosition::text() const {
    const std::string label = source ? source->label : "config";
    return line == 0 ? label : fmt::format("{}:{}:{}", label, line, column);
}

ConfigNode::ConfigNode(SourcePosition position)
    : at(std::move(position)), key_at(at), shape_(Shape::table) {}

ConfigNode::ConfigNode(SourcePosition position, Value scalar)
    : at(std::move(position)), key_at(at), shape_(Shape::scalar), scalar_(std::move(scalar)) {}

ConfigNode::ConfigNode(SourcePosition position, List items)
    : at(std::move(position)), key_at(at), shape_(Shape::list), items_(std::move(items)) {}

ConfigNode::ConfigNode(const ConfigNode& other) = default;
ConfigNode::ConfigNode(ConfigNode&& other) noexcept = default;
ConfigNode& ConfigNode::operator=(const ConfigNode& other) = default;
ConfigNode& ConfigNode::operator=(ConfigNode&& other) noexcept = default;
ConfigNode::~ConfigNode() = default;

void ConfigNode::expected(std::string_view what) const {
    const std::string_view found = is_table()  ? "a table"
                                   : is_list() ? "a list"
                                               : scalar_.kind_name();
    throw ConfigFault(at, "expected {}, but found {}", what, found);
}

bool ConfigNode::flag() const {
    if (!is_flag())
        expected("true or false");
    return scalar_.flag();
}

i64 ConfigNode::integer(i64 min, i64 max) const {
    if (!scalar_.holds<i64>())
        expected(fmt::format("a whole number from {} to {}", min, max));
    const i64 given = scalar_.integer();
    if (given < min || given > max)
        throw ConfigFault(at, "{} is out of range; use {} to {}", given, min, max);
    return given;
}

double ConfigNode::number(double min, double max) const {
    if (!scalar_.holds<i64>() && !scalar_.holds<double>())
        expected(fmt::format("a number from {} to {}", min, max));
    const double given = scalar_.number();
    if (given >= min && given <= max) // false for nan
        return given;
    throw ConfigFault(at, "{} is out of range; use {} to {}", given, min, max);
}

const std::string& ConfigNode::text() const {
    if (!is_text())
        expected("text in quotes");
    return scalar_.text();
}

const ConfigNode::List& ConfigNode::list() const {
    if (!is_list())
        expected("a list");
    return items_;
}

ConfigNode::List& ConfigNode::list() {
    return const_cast<List&>(std::as_const(*this).list());
}

const ConfigNode::Table& ConfigNode::table() const {
    if (!is_table())
        expected("a table");
    return entries_;
}

ConfigNode::Table& ConfigNode::table() {
    return const_cast<Table&>(std::as_const(*this).table());
}

std::span<const ConfigNode> ConfigNode::items() const {
    return is_list() ? std::span(items_) : std::span(this, 1);
}

const ConfigNode* ConfigNode::find(std::string_view key) const {
    const auto entry = entries_.find(key);
    return entry == entries_.end() ? nullptr : &entry->second;
}

ConfigNode* ConfigNode::find(std::string_view key) {
    return const_cast<ConfigNode*>(std::as_const(*this).find(key));
}

const ConfigNode& ConfigNode::get(std::string_view key) const {
    if (!table().contains(key))
        throw ConfigFault(at, "'{}' is missing here; add it", key);
    return *find(key);
}

const ConfigNode::Table& ConfigNode::section(std::string_view key) const {
    static const Table none;
    const ConfigNode* entry = find(key);
    return entry != nullptr ? entry->entries_ : none;
}

std::vector<std::string> ConfigNode::keys() const {
    std::vector<std::string> names;
    names.reserve(entries_.size());
    for (const auto& entry : entries_)
        names.push_back(entry.first);
    return names;
}

std::size_t ConfigNode::count() const {
    std::size_t total = 1;
    for (const ConfigNode& item : items_)
        total += item.count();
    for (const auto& entry : entries_)
        total += entry.second.count();
    return total;
}

Value ConfigNode::value() const {
    if (is_list()) {
        Value::List values;
        values.reserve(items_.size());
        for (const ConfigNode& item : items_)
            values.push_back(item.value());
        return values;
    }
    if (is_table()) {
        Value::Table values;
        for (const auto& [key, entry] : entries_)
            values.emplace(key, entry.value());
        return values;
    }
    return scalar_;
}

} // namespace wirewrap
