#include "components/io/host_keys.hpp"

#include <fmt/core.h>

namespace wirewrap {

std::vector<std::string> host_key_names() {
    std::vector<std::string> names = {
        "Escape", "Tab",    "Space",    "Enter",    "Backspace", "Insert",   "Delete",
        "Home",   "End",    "PageUp",   "PageDown", "Left",      "Right",    "Up",
        "Down",   "Pause",  "Menu",     "LShift",   "RShift",    "LControl", "RControl",
        "LAlt",   "RAlt",   "LSystem",  "RSystem",  "LBracket",  "RBracket", "Semicolon",
        "Comma",  "Period", "Quote",    "Slash",    "Backslash", "Tilde",    "Equal",
        "Hyphen", "Add",    "Subtract", "Multiply", "Divide"};
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        names.emplace_back(1, letter);
    for (const char* block : {"Num", "Numpad"})
        for (int digit = 0; digit <= 9; ++digit)
            names.push_back(fmt::format("{}{}", block, digit));
    for (int number = 1; number <= 15; ++number)
        names.push_back(fmt::format("F{}", number));
    for (const char* stick : {"Joy1", "Joy2"})
        for (const char* control : {"Up", "Down", "Left", "Right", "Fire", "Fire2"})
            names.push_back(fmt::format("{}{}", stick, control));
    return names;
}

} // namespace wirewrap
