#include "frontend/window/input/key_caps.hpp"

#include "components/core/utf8.hpp"
#include "components/host/text.hpp"
#include "frontend/window/host/key_names.hpp"

#include <cmath>
#include <fmt/format.h>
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

struct PlacedCap {
    const KeyCap* cap;
    double middle;
};

std::vector<PlacedCap> placed_caps(const KeyCapRow& row) {
    std::vector<PlacedCap> caps;
    double left = 0;
    for (const KeyCap& cap : row) {
        if (!cap.key.empty())
            caps.push_back({&cap, left + cap.width / 2});
        left += cap.width;
    }
    return caps;
}

/// `caps` is not empty.
std::size_t nearest_cap(const std::vector<PlacedCap>& caps, double across) {
    const auto distance = [&](const PlacedCap& placed) {
        return std::abs(placed.middle - across) - placed.cap->width / 2;
    };
    return std::ranges::min_element(caps, {}, distance) - caps.begin();
}

/// A chord goes by the word that is printed on its key, if there is one.
std::string chord_meaning(const KeyMap& map, const Chord& keys) {
    const auto legends = map.legends.find(keys.back());
    return keys.size() > 1 && legends != map.legends.end() && !legends->second.empty()
               ? legends->second.front()
               : fmt::to_string(fmt::join(keys, "+"));
}

std::string host_key_title(const std::string& key) {
    if (key.starts_with("Numpad"))
        return "Keypad " + key.substr(6);
    if (is_host_modifier(key))
        return (key.front() == 'L' ? "Left " : "Right ") +
               (key.ends_with("Control") ? "Ctrl" : key.substr(1));
    return key;
}

} // namespace

const KeyCap* KeyCapCursor::cap(const std::vector<KeyCapRow>& rows) const {
    const std::vector<PlacedCap> caps =
        row_ < rows.size() ? placed_caps(rows[row_]) : std::vector<PlacedCap>{};
    return caps.empty() ? nullptr : caps[nearest_cap(caps, across_)].cap;
}

void KeyCapCursor::move(const std::vector<KeyCapRow>& rows, std::string_view direction) {
    const auto stepped = [&](std::size_t at, std::size_t count) {
        return (at + (direction == "Down" || direction == "Right" ? 1 : count - 1)) % count;
    };
    if (rows.empty())
        return;
    if (direction == "Up" || direction == "Down")
        row_ = stepped(row_, rows.size());
    else if (const auto caps = placed_caps(rows[row_]); is_cursor_key(direction) && !caps.empty())
        across_ = caps[stepped(nearest_cap(caps, across_), caps.size())].middle;
}

std::vector<KeyMeaning> special_keys(const Machine& machine) {
    std::vector<KeyMeaning> special;
    for (const KeyMatrix* matrix : machine.key_matrices()) {
        for (const auto& [host_key, keys] : matrix->map().host_keys) {
            if (keys.empty() || host_key.starts_with("Joy") || host_key == "Enter" ||
                is_character_key(host_key))
                continue;
            const std::string meaning = chord_meaning(matrix->map(), keys);
            if (meaning.size() == 1 || !upper_case(host_key).ends_with(meaning))
                special.push_back({host_key_title(host_key), meaning});
        }
    }
    std::ranges::sort(special, {}, &KeyMeaning::host_key);
    return special;
}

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
