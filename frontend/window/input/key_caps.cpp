#include "frontend/window/input/key_caps.hpp"

#include "components/core/utf8.hpp"
#include "frontend/window/input/key_translation.hpp"

#include <set>

namespace wirewrap {

namespace {

KeyCap describe_key_cap(const KeyMap& map, const std::string& key, double width) {
    KeyCap cap{key, width};
    if (const auto legends = map.legends.find(key); legends != map.legends.end())
        cap.legends = legends->second;
    for (const auto& [character, keys] : map.characters) {
        if (keys.size() < 2)
            continue;
        const std::string symbol = encode_utf8({&character, 1});
        if (keys.back() == key && symbol != key)
            cap.symbols += (cap.symbols.empty() ? "" : " ") + symbol;
        cap.is_modifier |= keys.front() == key;
    }
    for (const auto& [host_key, keys] : map.host_keys)
        cap.is_modifier |= is_host_modifier(host_key) && keys == Chord{key};
    return cap;
}

} // namespace

std::vector<KeyCapRow> lay_out_key_caps(const Machine& machine) {
    constexpr std::size_t longest_extra_row = 10;
    constexpr double letters_on_a_cap = 5;
    std::vector<KeyCapRow> rows;
    std::set<std::string> placed;
    for (const KeyMatrix* matrix : machine.key_matrices()) {
        for (const auto& layout_row : matrix->map().layout) {
            KeyCapRow& row = rows.emplace_back();
            for (const KeyMap::Cap& cap : layout_row) {
                row.push_back(describe_key_cap(matrix->map(), cap.key, cap.width));
                placed.insert(cap.key);
            }
        }
    }
    const std::size_t laid_out = rows.size();
    for (const KeyMatrix* matrix : machine.key_matrices()) {
        for (const std::string& key : matrix->key_names()) {
            if (!placed.insert(key).second)
                continue;
            if (rows.size() == laid_out || rows.back().size() == longest_extra_row)
                rows.emplace_back();
            const double width = std::max(static_cast<double>(key.size()) / letters_on_a_cap, 1.0);
            rows.back().push_back(describe_key_cap(matrix->map(), key, width));
        }
    }
    return rows;
}

} // namespace wirewrap
