#include "components/core/suggestion.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

namespace wirewrap {

namespace {

/// Insertions, deletions, changes and swaps of neighbours; case does not count.
std::size_t slip_distance(std::string_view from, std::string_view to) {
    const auto same = [](unsigned char a, unsigned char b) {
        return std::tolower(a) == std::tolower(b);
    };
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> last = older;
    std::vector<std::size_t> row = older;
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(last);
        last.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t change = same(from[i - 1], to[j - 1]) ? 0 : 1;
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + change});
            if (i > 1 && j > 1 && same(from[i - 1], to[j - 2]) && same(from[i - 2], to[j - 1]))
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::optional<std::string> suggestion(std::string_view given, std::span<const std::string> names) {
    constexpr std::size_t longest_name = 80;
    std::optional<std::string> best;
    std::size_t to_beat = std::clamp<std::size_t>(given.size() / 3, 1, 3) + 1;
    for (const std::string& name : names) {
        if (std::max(name.size(), given.size()) > longest_name)
            continue;
        if (const std::size_t distance = slip_distance(given, name); distance < to_beat) {
            to_beat = distance;
            best = "; did you mean '" + name + "'?";
        }
    }
    return best;
}

} // namespace wirewrap
