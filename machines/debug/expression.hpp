#pragma once

#include "machines/debug/symbols.hpp"

#include <functional>

namespace wirewrap {

class Machine;

/// What an expression can look at.
struct Circumstances {
    const Machine& machine;
    u16 address = 0; ///< of the access that a breakpoint is judging
    u8 value = 0;    ///< and its data
};

/// Integer arithmetic, as in C, over numbers, symbols, registers and memory. It changes nothing.
class Expression {
public:
    /// Symbols are looked up now, not later. Throws Error.
    Expression(std::string_view text, const SymbolTable& symbols);

    i64 evaluate(const Circumstances& circumstances) const { return root_(circumstances); }

    /// Its value may change with a rebuild.
    bool uses_symbols() const { return uses_symbols_; }

    /// The variables and functions, for completion.
    static std::vector<std::string> built_in_names();

private:
    std::function<i64(const Circumstances&)> root_;
    bool uses_symbols_ = false;
};

} // namespace wirewrap
