#include "machines/debug/symbols.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "machines/expression/notation.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Further than this past a label, an address is more likely to be someone else's code.
constexpr int label_reach = 1024;

std::vector<std::string_view> symbol_line_words(std::string_view line) {
    constexpr std::string_view separators = " \t:=";
    std::vector<std::string_view> words;
    for (std::size_t start = line.find_first_not_of(separators); start != line.npos;) {
        const std::size_t end = line.find_first_of(separators, start);
        words.push_back(line.substr(start, end - start));
        start = line.find_first_not_of(separators, end);
    }
    return words;
}

std::optional<Symbol> symbol_from(std::string_view name, std::optional<i64> value) {
    if (!value || !is_name_start(name.front()) || !std::ranges::all_of(name, is_name_character))
        return std::nullopt;
    // z88dk keeps a bank's number above the address.
    return Symbol{std::string(name), static_cast<u16>(*value)};
}

std::optional<Symbol> parse_symbol_line(std::string_view line) {
    const std::size_t semicolon = std::min(line.find(';'), line.size());
    const std::string_view code = line.substr(0, semicolon);
    const auto words = symbol_line_words(code);

    // pasmo: "start EQU 08000H"; sjasmplus: "start: EQU 0x00008000"
    if (words.size() == 3 && lower_case(words[1]) == "equ")
        return symbol_from(words[0], parse_literal(words[2]));
    if (words.size() != 2 || code.find('=') == code.npos)
        return std::nullopt;
    // z88dk: "_main = $8000 ; addr, public, , main, code, main.c:7"
    if (auto symbol = symbol_from(words[0], parse_literal(words[1]))) {
        symbol->constant = line.substr(semicolon).starts_with("; const");
        return symbol;
    }
    // pyz80: "8000=start"
    return symbol_from(words[1], parse_digits(words[0], 16));
}

/// Of several names for one address, the user's own beats the tool's, and a routine's a local's.
auto label_rank(std::string_view name) {
    return std::tuple(name.starts_with("__"), std::ranges::count(name, '.'), name);
}

} // namespace

std::vector<Symbol> parse_symbols(ByteView contents) {
    const std::string text = decode_text(contents);
    std::vector<Symbol> symbols;
    for (const std::string_view line : split_lines(text))
        if (auto symbol = parse_symbol_line(line))
            symbols.push_back(std::move(*symbol));
    if (symbols.empty())
        throw Error("it holds no symbols; give the symbol file of pasmo, sjasmplus --sym, "
                    "pyz80 --mapfile or z88dk -m");
    return symbols;
}

void SymbolTable::set(const std::string& source, std::vector<Symbol> symbols) {
    sources_[source] = std::move(symbols);
    index();
}

void SymbolTable::clear() {
    sources_.clear();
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
