#pragma once

#include "frontend/window/host/key_event.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

/// The machine's keys for a host key or joystick control, from the configs' `host` tables.
Chord mapped_keys(const Machine& machine, const std::string& host_name);

/// The keys that type a character. Empty if there are none.
Chord keys_for_character(const Machine& machine, char32_t character);

/// The key that stands for a host key: the mapped one, or the one with the same main legend.
Chord keys_for_position(const Machine& machine, const std::string& host_key);

/// Whether the event means its character, and not the key that it came from.
bool types_character(const Machine& machine, const KeyEvent& event);

} // namespace wirewrap
