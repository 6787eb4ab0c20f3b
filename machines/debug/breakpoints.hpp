#pragma once

#include "machines/debug/banks.hpp"
#include "machines/debug/expression.hpp"

namespace wirewrap {

enum class Trigger : u8 { execute, read, write, access, in, out, port, interrupt, nmi, line };

/// As `break-on` spells it.
std::string_view trigger_name(Trigger trigger);
std::optional<Trigger> trigger_named(std::string_view name);
std::vector<std::string> trigger_names();

/// A run of addresses, ports or lines, perhaps tied to one memory.
struct Place {
    u32 first = 0;
    u32 last = 0;
    Bank bank;             ///< without a memory, whatever is paged in
    bool physical = false; ///< `first` and `last` are offsets into the bank's memory
    bool symbolic = false; ///< it was given by a symbol or a source line, so a rebuild may move it

    bool contains(const MemorySpace& memory, u16 address, Direction direction) const;
};

/// Reads ADDR, FILE:LINE, either of those with @BANK, or MEMORY:OFFSET. ADDR and OFFSET are
/// expressions, and may be FIRST..LAST. Throws Error.
Place parse_place(std::string_view text, const Machine& machine, const SymbolTable& symbols);

struct Breakpoint {
    int number = 0;
    Trigger trigger = Trigger::execute;
    /// As the user wrote them, so that they can follow their symbols.
    std::string place_text;
    std::string condition_text;
    bool enabled = true;
    u64 hits = 0;

    Place place;
    std::optional<Expression> condition;
    std::string fault; ///< why the texts mean nothing with today's symbols or machine

    bool armed() const { return enabled && fault.empty(); }
    /// "write score (0x9000) if value == 0"
    std::string describe() const;
};

/// A machine's breakpoints, numbered from 1.
class Breakpoints {
public:
    const std::vector<Breakpoint>& all() const { return all_; }

    /// Throws Error if the place or the condition is wrong.
    const Breakpoint& add(Trigger trigger, std::string place, std::string condition,
                          const Machine& machine, const SymbolTable& symbols);
    /// Throws Error if there is none of that number.
    Breakpoint& at(int number);
    void remove(int number);

    /// Works out each place and condition anew. Those that name no symbol stay where they are.
    void follow(const Machine& machine, const SymbolTable& symbols);

private:
    std::vector<Breakpoint> all_;
    int last_number_ = 0;
};

} // namespace wirewrap
