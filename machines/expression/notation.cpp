#include "machines/expression/notation.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace wirewrap {

std::optional<i64> parse_digits(std::string_view digits, int base) {
    constexpr u64 largest = u64{1} << 62;
    const char* end = digits.data() + digits.size();
    u64 value = 0;
    const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
    if (error != std::errc{} || stop != end || value > largest)
        return std::nullopt;
    return static_cast<i64>(value);
}

std::optional<i64> parse_literal(std::string_view text) {
    if (text.starts_with("0x") || text.starts_with("0X"))
        return parse_digits(text.substr(2), 16);
    if (text.starts_with('$') || text.starts_with('#') || text.starts_with('&'))
        return parse_digits(text.substr(1), 16);
    if (text.starts_with('%'))
        return parse_digits(text.substr(1), 2);
    if ((text.ends_with('h') || text.ends_with('H')) && !is_name_start(text.front()))
        return parse_digits(text.substr(0, text.size() - 1), 16);
    return parse_digits(text, 10);
}

bool is_name_start(char character) {
    return std::isalpha(static_cast<u8>(character)) != 0 || character == '_' || character == '.';
}

bool is_name_character(char character) {
    return is_name_start(character) || std::isdigit(static_cast<u8>(character)) != 0 ||
           character == '?';
}

bool is_symbol_name(std::string_view name) {
    if (name.starts_with('@')) {
        const std::size_t colon = std::min(name.find(':'), name.size());
        if (colon < name.size() && !parse_digits(name.substr(colon + 1), 10))
            return false;
        name = name.substr(1, colon - 1);
    } else if (name.empty() || !is_name_start(name.front())) {
        return false;
    }
    return !name.empty() && std::ranges::all_of(name, is_name_character);
}

} // namespace wirewrap
