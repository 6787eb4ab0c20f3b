#pragma once

#include <string>
#include <vector>

namespace wirewrap {

/// The key at a place on the keyboard, from X's name for that place: "AD01" gives "Q".
std::string key_at_place(std::string_view xkb_name);
/// The key whose main legend is that character, if a US keyboard has one: ',' gives "Comma".
std::string key_with_legend(char32_t character);
/// The character on a key, or 0.
char32_t main_legend(std::string_view host_key);
/// Every name that `key_at_place` can give.
std::vector<std::string> key_positions();

/// Whether it types a character, and is no digit of the keypad.
bool is_character_key(std::string_view host_key);
bool is_host_modifier(std::string_view host_key);
bool is_cursor_key(std::string_view host_key);
bool is_function_key(std::string_view host_key);

} // namespace wirewrap
