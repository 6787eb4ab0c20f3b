#include "frontend/window/input/key_translation.hpp"

namespace wirewrap {

namespace {

struct MainLegend {
    std::string_view host_key;
    char character;
};

constexpr MainLegend main_legends[] = {
    {"LBracket", '['}, {"RBracket", ']'}, {"Semicolon", ';'},  {"Comma", ','},
    {"Period", '.'},   {"Quote", '\''},   {"Slash", '/'},      {"Backslash", '\\'},
    {"Tilde", '`'},    {"Equal", '='},    {"Hyphen", '-'},     {"Space", ' '},
    {"Enter", '\n'},   {"Add", '+'},      {"Subtract", '-'},   {"Multiply", '*'},
    {"Divide", '/'},   {"Tab", '\t'},     {"Backspace", '\b'},
};

char32_t main_legend(std::string_view host_key) {
    if (host_key.size() == 1)
        return static_cast<char32_t>(std::tolower(host_key.front()));
    if (host_key.starts_with("Num"))
        return static_cast<char32_t>(host_key.back());
    const auto* found = std::ranges::find(main_legends, host_key, &MainLegend::host_key);
    return found != std::end(main_legends) ? static_cast<char32_t>(found->character) : 0;
}

} // namespace

Chord mapped_keys(const Machine& machine, const std::string& host_name) {
    Chord keys;
    for (const KeyMatrix* matrix : machine.key_matrices())
        if (const auto found = matrix->map().host_keys.find(host_name);
            found != matrix->map().host_keys.end())
            keys.insert(keys.end(), found->second.begin(), found->second.end());
    return keys;
}

Chord keys_for_character(const Machine& machine, char32_t character) {
    for (const KeyMatrix* matrix : machine.key_matrices())
        if (const auto found = matrix->map().characters.find(character);
            found != matrix->map().characters.end())
            return found->second;
    return {};
}

Chord keys_for_position(const Machine& machine, const std::string& host_key) {
    const Chord mapped = mapped_keys(machine, host_key);
    return mapped.empty() ? keys_for_character(machine, main_legend(host_key)) : mapped;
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

bool types_character(const Machine& machine, const KeyEvent& event) {
    constexpr char32_t delete_code = 0x7F;
    const bool printable = event.character >= U' ' && event.character != delete_code;
    if ((!printable && event.character != U'\n') || event.control)
        return false;
    return !event.key.starts_with("Numpad") || mapped_keys(machine, event.key).empty();
}

} // namespace wirewrap
