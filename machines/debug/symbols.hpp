#pragma once

#include "machines/debug/source_lines.hpp"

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

/// The symbols that parse_debug_info() finds.
std::vector<Symbol> parse_symbols(ByteView contents);

/// Names and source lines for addresses, from any number of files.
class SymbolTable {
public:
    /// Replaces whatever came from `source` before.
    void set(const std::string& source, std::vector<Symbol> symbols,
             std::vector<SourceLine> lines = {});
    void clear();

    /// An exact match, or else one that differs only in case.
    std::optional<u16> value_of(std::string_view name) const;
    /// By the name that the source uses: "main" for C's "_main", or "@loop" for pyz80's "@loop:6"
    /// if there is only one.
    std::optional<u16> value_of_source_name(std::string_view name) const;
    /// Empty if the address has no name.
    std::string_view name_at(u16 address) const;
    /// The label at `address`, or the last one a short way before it.
    std::optional<Symbol> label_before(u16 address) const;
    /// "loop" or "loop+3"; empty if no label is near.
    std::string describe(u16 address) const;

    const std::map<std::string, u16, std::less<>>& values() const { return values_; }
    const LineTable& lines() const { return lines_; }

private:
    void index();

    std::map<std::string, std::vector<Symbol>> sources_;
    std::map<std::string, u16, std::less<>> values_;
    std::map<std::string, u16> folded_values_;
    std::map<u16, std::string> labels_;
    LineTable lines_;
};

} // namespace wirewrap
