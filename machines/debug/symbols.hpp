#pragma once

#include "components/core/bytes.hpp"

#include <map>
#include <optional>
#include <string>

namespace wirewrap {

struct Symbol {
    std::string name;
    u16 value = 0;
    bool constant = false; ///< known not to be an address

    bool operator==(const Symbol&) const = default;
};

/// Reads the symbol or map file of pasmo, sjasmplus, pyz80 or z88dk. Lines of no known form are
/// skipped; throws Error if there are only such lines.
std::vector<Symbol> parse_symbols(ByteView contents);

/// Names for addresses, from any number of files.
class SymbolTable {
public:
    /// Replaces whatever came from `source` before.
    void set(const std::string& source, std::vector<Symbol> symbols);
    void clear();

    /// An exact match, or else one that differs only in case.
    std::optional<u16> value_of(std::string_view name) const;
    /// Empty if the address has no name.
    std::string_view name_at(u16 address) const;
    /// The label at `address`, or the last one a short way before it.
    std::optional<Symbol> label_before(u16 address) const;
    /// "loop" or "loop+3"; empty if no label is near.
    std::string describe(u16 address) const;

    const std::map<std::string, u16, std::less<>>& values() const { return values_; }

private:
    void index();

    std::map<std::string, std::vector<Symbol>> sources_;
    std::map<std::string, u16, std::less<>> values_;
    std::map<std::string, u16> folded_values_;
    std::map<u16, std::string> labels_;
};

} // namespace wirewrap
