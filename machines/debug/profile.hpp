#pragma once

#include "machines/debug/banks.hpp"
#include "machines/debug/symbols.hpp"

#include <unordered_map>

namespace wirewrap {

struct ProfileRow {
    std::string name; ///< a label, a block of addresses, "(halted)" or "(interrupts)"
    std::string bank;
    i64 t_states = 0;
    u64 steps = 0;
};

/// Where the time went, wait states included.
class Profile {
public:
    void count(Bank bank, u16 address, Time length);
    void count_halted(Time length) { halted_.add(length); }
    void count_interrupt(Time length) { interrupts_.add(length); }

    /// By the label before each instruction, or else by 256 bytes; the costliest first.
    std::vector<ProfileRow> rows(const SymbolTable& symbols) const;

private:
    struct Tally {
        i64 t_states = 0;
        u64 steps = 0;

        void add(Time length) {
            t_states += length.count;
            ++steps;
        }
    };

    std::map<std::string, std::unordered_map<u16, Tally>> banks_;
    Bank last_bank_;
    std::unordered_map<u16, Tally>* last_tallies_ = nullptr;
    Tally halted_;
    Tally interrupts_;
};

} // namespace wirewrap
