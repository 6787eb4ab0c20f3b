#pragma once

#include "components/core/value.hpp"

/// A terminal's keyboard, in the US layout.
namespace wirewrap::terminal_keys {

struct Modifiers {
    bool shift = false;
    bool control = false;
    bool capitals = false;
    bool application_keys = false;
};

/// Every key but SHIFT and CTRL.
const std::vector<std::string>& names();
/// The parameters of a key_matrix with these keys.
Value::Table matrix_parameters();
/// What a key sends.
std::string codes(std::string_view key, Modifiers modifiers);

} // namespace wirewrap::terminal_keys
