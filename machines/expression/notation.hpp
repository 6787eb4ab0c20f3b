#pragma once

#include "components/core/bytes.hpp"

#include <optional>

namespace wirewrap {

/// Digits in a base, with no sign or prefix, up to 62 bits.
std::optional<i64> parse_digits(std::string_view digits, int base);

/// A number as Z80 assemblers write it: 255, 0xFF, $FF, #FF, &FF, 0FFh or %11111111.
std::optional<i64> parse_literal(std::string_view text);

/// What the names of symbols are made of.
bool is_name_start(char character);
bool is_name_character(char character);
/// Such a name, or one of pyz80's local labels: "@loop:6".
bool is_symbol_name(std::string_view name);

} // namespace wirewrap
