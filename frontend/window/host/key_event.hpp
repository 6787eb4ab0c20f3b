#pragma once

#include <string>

namespace wirewrap {

/// The name of a key that has no other, and of a character that was composed from several keys.
inline constexpr std::string_view unknown_host_key = "Unknown";

/// A host key going down or up. Names are SFML's, as in the configs' `host` tables.
struct KeyEvent {
    std::string key; ///< by its legend on the host's layout
    bool down = true;
    char32_t character = 0; ///< what it typed on that layout, if anything
    bool control = false;   ///< the modifiers as they were just before the event
    bool alt = false;
    bool shift = false;
    bool repeat = false;
    std::string position = key; ///< the key in that place on a US keyboard
};

} // namespace wirewrap
