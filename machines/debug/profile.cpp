#include "machines/debug/profile.hpp"

namespace wirewrap {

void Profile::count(Bank bank, u16 address, Time length) {
    if (last_tallies_ == nullptr || bank != last_bank_) {
        last_bank_ = bank;
        last_tallies_ = &banks_[bank_name(bank)];
    }
    (*last_tallies_)[address].add(length);
}

std::vector<ProfileRow> Profile::rows(const SymbolTable& symbols) const {
    std::map<std::pair<std::string, std::string>, Tally> sums;
    for (const auto& [bank, tallies] : banks_) {
        for (const auto& [address, tally] : tallies) {
            const std::optional<Symbol> label = symbols.label_before(address);
            Tally& sum = sums[{label ? label->name
                                     : fmt::format("0x{0:02X}00..0x{0:02X}FF", high_byte(address)),
                               bank}];
            sum.t_states += tally.t_states;
            sum.steps += tally.steps;
        }
    }
    sums[{"(halted)", "-"}] = halted_;
    sums[{"(interrupts)", "-"}] = interrupts_;

    std::vector<ProfileRow> rows;
    for (const auto& [key, sum] : sums)
        if (sum.steps > 0)
            rows.push_back({key.first, key.second, sum.t_states, sum.steps});
    std::ranges::stable_sort(rows, std::greater(), &ProfileRow::t_states);
    return rows;
}

} // namespace wirewrap
