#include "machines/debug/symbols.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "machines/debug/toolchains/debug_info.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Further than this past a label, an address is more likely to be someone else's code.
constexpr int label_reach = 1024;

/// Of several names for one address, the user's own beats the tool's, and a routine's a local's.
auto label_rank(std::string_view name) {
    return std::tuple(name.starts_with("__"), std::ranges::count(name, '.'), name);
}

} // namespace

std::vector<Symbol> parse_symbols(ByteView contents) {
    return parse_debug_info(contents).symbols;
}

void SymbolTable::set(const std::string& source, std::vector<Symbol> symbols,
                      std::vector<SourceLine> lines) {
    sources_[source] = std::move(symbols);
    lines_.set(source, std::move(lines));
    index();
}

void SymbolTable::clear() {
    sources_.clear();
    lines_.clear();
    index();
}

void SymbolTable::index() {
    values_.clear();
    folded_values_.clear();
    labels_.clear();
    for (const auto& [source, symbols] : sources_) {
        for (const Symbol& symbol : symbols) {
            values_[symbol.name] = symbol.value;
            folded_values_[lower_case(symbol.name)] = symbol.value;
            if (symbol.constant)
                continue;
            std::string& label = labels_[symbol.value];
            if (label.empty() || label_rank(symbol.name) < label_rank(label))
                label = symbol.name;
        }
    }
}

std::optional<u16> SymbolTable::value_of(std::string_view name) const {
    if (const auto exact = values_.find(name); exact != values_.end())
        return exact->second;
    const auto folded = folded_values_.find(lower_case(name));
    return folded != folded_values_.end() ? std::optional(folded->second) : std::nullopt;
}

std::optional<u16> SymbolTable::value_of_source_name(std::string_view name) const {
    if (!name.starts_with('@'))
        return value_of("_" + std::string(name));
    const std::string start = lower_case(name) + ':';
    const auto matches = [&](auto entry) {
        return entry != folded_values_.end() && entry->first.starts_with(start);
    };
    const auto first = folded_values_.lower_bound(start);
    return matches(first) && !matches(std::next(first)) ? std::optional(first->second)
                                                        : std::nullopt;
}

std::string_view SymbolTable::name_at(u16 address) const {
    const auto found = labels_.find(address);
    return found != labels_.end() ? found->second : std::string_view();
}

std::optional<Symbol> SymbolTable::label_before(u16 address) const {
    auto label = labels_.upper_bound(address);
    if (label == labels_.begin() || address - (--label)->first >= label_reach)
        return std::nullopt;
    return Symbol{label->second, label->first};
}

std::string SymbolTable::describe(u16 address) const {
    const std::optional<Symbol> label = label_before(address);
    if (!label)
        return {};
    return label->value == address ? label->name
                                   : fmt::format("{}+{}", label->name, address - label->value);
}

} // namespace wirewrap
