#include "components/io/terminal/terminal_keys.hpp"

#include <algorithm>

namespace wirewrap::terminal_keys {

namespace {

constexpr std::string_view plain_signs = "`1234567890-=[]\\;',./";
constexpr std::string_view shifted_signs = "~!@#$%^&*()_+{}|:\"<>?";

struct NamedKey {
    std::string_view name;
    std::string_view host_key;
    std::string_view codes;
};

constexpr NamedKey named_keys[] = {
    {"SPACE", "Space", " "},    {"RETURN", "Enter", "\r"},        {"TAB", "Tab", "\t"},
    {"ESC", "Escape", "\x1B"},  {"BACKSPACE", "Backspace", "\b"}, {"DELETE", "Delete", "\x7F"},
    {"UP", "Up", "\x1B[A"},     {"DOWN", "Down", "\x1B[B"},       {"RIGHT", "Right", "\x1B[C"},
    {"LEFT", "Left", "\x1B[D"},
};

/// A row of the on-screen keyboard: a key for each character, between two others.
Value::List cap_row(const char* first, std::string_view keys, const char* last) {
    Value::List row{first};
    for (const char key : keys)
        row.emplace_back(std::string(1, key));
    row.emplace_back(last);
    return row;
}

Value::List matrix_rows() {
    constexpr std::size_t keys_a_row = 8;
    Value::List rows{Value(Value::List{"SHIFT", "CTRL"})};
    for (std::size_t first = 0; first < names().size(); first += keys_a_row) {
        const auto row =
            std::span(names()).subspan(first, std::min(keys_a_row, names().size() - first));
        rows.emplace_back(Value::List(row.begin(), row.end()));
    }
    return rows;
}

} // namespace

const std::vector<std::string>& names() {
    static const std::vector<std::string> all = [] {
        std::vector<std::string> keys;
        for (char letter = 'A'; letter <= 'Z'; ++letter)
            keys.emplace_back(1, letter);
        for (const char sign : plain_signs)
            keys.emplace_back(1, sign);
        for (const NamedKey& key : named_keys)
            keys.emplace_back(key.name);
        return keys;
    }();
    return all;
}

Value::Table matrix_parameters() {
    Value::Table typing{{"\t", "TAB"}, {"\x1B", "ESC"}};
    Value::Table legends;
    for (std::size_t index = 0; index < plain_signs.size(); ++index) {
        const std::string key(1, plain_signs[index]);
        const std::string sign(1, shifted_signs[index]);
        typing[sign] = "SHIFT+" + key;
        legends[key] = Value::List{sign};
    }
    Value::Table host{
        {"LShift", "SHIFT"}, {"RShift", "SHIFT"}, {"LControl", "CTRL"}, {"RControl", "CTRL"}};
    for (const NamedKey& key : named_keys)
        host[std::string(key.host_key)] = std::string(key.name);
    const Value::List layout{cap_row("ESC", "1234567890-=`", "BACKSPACE@2"),
                             cap_row("TAB@1.5", "QWERTYUIOP[]\\", "DELETE@1.5"),
                             cap_row("CTRL@2", "ASDFGHJKL;'", "RETURN@3"),
                             cap_row("SHIFT@3", "ZXCVBNM,./", "UP"),
                             Value::List{"@4", "SPACE@7", "@1", "LEFT", "DOWN", "RIGHT"}};
    return {
        {"rows", matrix_rows()}, {"capitals", "SHIFT"}, {"typing", typing}, {"legends", legends},
        {"host", host},          {"layout", layout},    {"hold", 1},        {"gap", 1},
        {"return_gap", 5}};
}

std::string codes(std::string_view key, Modifiers modifiers) {
    constexpr char control_bits = 0x1F;
    const auto* named = std::ranges::find(named_keys, key, &NamedKey::name);
    std::string sent(named != std::end(named_keys) ? named->codes : key);
    if (sent.size() > 1) {
        sent[1] = modifiers.application_keys ? 'O' : '[';
        return sent;
    }
    char& code = sent.front();
    if (const std::size_t sign = plain_signs.find(code); sign != std::string_view::npos)
        code = modifiers.shift ? shifted_signs[sign] : code;
    else if (code >= 'A' && code <= 'Z' && !modifiers.shift && !modifiers.capitals)
        code += 'a' - 'A';
    if (modifiers.control && (code >= '@' || code == ' '))
        code &= control_bits;
    return sent;
}

} // namespace wirewrap::terminal_keys
