#pragma once

#include <string>

namespace wirewrap {

/// The name of a key that SFML does not know, such as most accented letters.
inline constexpr std::string_view unknown_host_key = "Unknown";

/// A host key going down or up.
struct KeyEvent {
    std::string key; ///< SFML's name for it
    bool down = true;
    char32_t character = 0; ///< what it typed on the host's layout, if anything
    bool control = false;
    bool alt = false;
    bool shift = false;
    bool repeat = false;
};

} // namespace wirewrap
