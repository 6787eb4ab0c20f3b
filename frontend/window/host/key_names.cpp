#include "frontend/window/host/key_names.hpp"

#include "frontend/window/host/key_event.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/core.h>
#include <map>

namespace wirewrap {

namespace {

struct LegendKey {
    std::string_view host_key;
    char32_t character;
};

constexpr LegendKey legend_keys[] = {
    {"LBracket", '['}, {"RBracket", ']'}, {"Semicolon", ';'},  {"Comma", ','}, {"Period", '.'},
    {"Quote", '\''},   {"Slash", '/'},    {"Backslash", '\\'}, {"Tilde", '`'}, {"Equal", '='},
    {"Hyphen", '-'},   {"Space", ' '},    {"Enter", '\n'},     {"Tab", '\t'},  {"Backspace", '\b'},
};

constexpr LegendKey keypad_signs[] = {
    {"Add", '+'}, {"Subtract", '-'}, {"Multiply", '*'}, {"Divide", '/'}};

using KeysByPlace = std::map<std::string, std::string, std::less<>>;

/// X names the main block's keys by row and column, as ISO 9995 does.
KeysByPlace list_key_places() {
    KeysByPlace keys{
        {"TLDE", "Tilde"},    {"BKSL", "Backslash"}, {"LSGT", "NonUsBackslash"},
        {"SPCE", "Space"},    {"RTRN", "Enter"},     {"KPEN", "Enter"},
        {"TAB", "Tab"},       {"BKSP", "Backspace"}, {"ESC", "Escape"},
        {"CAPS", "CapsLock"}, {"LFSH", "LShift"},    {"RTSH", "RShift"},
        {"LCTL", "LControl"}, {"RCTL", "RControl"},  {"LALT", "LAlt"},
        {"RALT", "RAlt"},     {"LWIN", "LSystem"},   {"RWIN", "RSystem"},
        {"COMP", "Menu"},     {"MENU", "Menu"},      {"PAUS", "Pause"},
        {"INS", "Insert"},    {"DELE", "Delete"},    {"HOME", "Home"},
        {"END", "End"},       {"PGUP", "PageUp"},    {"PGDN", "PageDown"},
        {"UP", "Up"},         {"DOWN", "Down"},      {"LEFT", "Left"},
        {"RGHT", "Right"},    {"KPAD", "Add"},       {"KPSU", "Subtract"},
        {"KPMU", "Multiply"}, {"KPDV", "Divide"},    {"KPDL", "NumpadDecimal"},
    };
    constexpr std::pair<char, std::string_view> rows[] = {
        {'E', "1234567890-="}, {'D', "qwertyuiop[]"}, {'C', "asdfghjkl;'\\"}, {'B', "zxcvbnm,./"}};
    for (const auto& [row, legends] : rows)
        for (std::size_t i = 0; i < legends.size(); ++i)
            keys[fmt::format("A{}{:02}", row, i + 1)] = key_with_legend(legends[i]);
    for (int digit = 0; digit <= 9; ++digit)
        keys[fmt::format("KP{}", digit)] = fmt::format("Numpad{}", digit);
    for (int number = 1; number <= 15; ++number)
        keys[fmt::format("FK{:02}", number)] = fmt::format("F{}", number);
    return keys;
}

const KeysByPlace& key_places() {
    static const KeysByPlace keys = list_key_places();
    return keys;
}

} // namespace

std::string key_at_place(std::string_view xkb_name) {
    const auto found = key_places().find(xkb_name);
    return found != key_places().end() ? found->second : std::string(unknown_host_key);
}

std::string key_with_legend(char32_t character) {
    if (character >= U'a' && character <= U'z')
        return {static_cast<char>(character - U'a' + 'A')};
    if (character >= U'0' && character <= U'9')
        return fmt::format("Num{}", static_cast<char>(character));
    const auto* found = std::ranges::find(legend_keys, character, &LegendKey::character);
    return std::string(found != std::end(legend_keys) ? found->host_key : unknown_host_key);
}

char32_t main_legend(std::string_view host_key) {
    if (host_key.size() == 1)
        return static_cast<char32_t>(std::tolower(host_key.front()));
    if (host_key.starts_with("Num"))
        return host_key == "NumpadDecimal" ? U'.' : static_cast<char32_t>(host_key.back());
    if (const auto* sign = std::ranges::find(keypad_signs, host_key, &LegendKey::host_key);
        sign != std::end(keypad_signs))
        return sign->character;
    const auto* found = std::ranges::find(legend_keys, host_key, &LegendKey::host_key);
    return found != std::end(legend_keys) ? found->character : 0;
}

std::vector<std::string> key_positions() {
    std::vector<std::string> names;
    names.reserve(key_places().size());
    for (const auto& [place, name] : key_places())
        names.push_back(name);
    return names;
}

bool is_character_key(std::string_view host_key) {
    return main_legend(host_key) >= U' ' && !host_key.starts_with("Numpad");
}

bool is_host_modifier(std::string_view host_key) {
    return host_key.ends_with("Shift") || host_key.ends_with("Control") ||
           host_key.ends_with("Alt") || host_key.ends_with("System");
}

bool is_cursor_key(std::string_view host_key) {
    return host_key == "Up" || host_key == "Down" || host_key == "Left" || host_key == "Right";
}

bool is_function_key(std::string_view host_key) {
    return host_key.size() > 1 && host_key.front() == 'F';
}

} // namespace wirewrap
