#include "frontend/window/input/pad_presses.hpp"

#include "frontend/window/host/key_names.hpp"

namespace wirewrap {

std::vector<std::string> PadPresses::update(const std::set<std::string>& controls, TimePoint now) {
    constexpr std::chrono::milliseconds first_repeat{400};
    constexpr std::chrono::milliseconds next_repeat{90};
    std::erase_if(next_repeat_, [&](const auto& entry) { return !controls.contains(entry.first); });
    std::vector<std::string> presses;
    for (const std::string& control : controls) {
        const auto [entry, is_new] = next_repeat_.try_emplace(control, now + first_repeat);
        const bool repeats = is_cursor_key(menu_key_of(control)) && now >= entry->second;
        if (repeats)
            entry->second = now + next_repeat;
        if (is_new || repeats)
            presses.push_back(control);
    }
    return presses;
}

std::string menu_key_of(const std::string& pad_control) {
    static const std::map<std::string, std::string> buttons{{"Button0", "Enter"},
                                                            {"Button1", "Escape"},
                                                            {"Button2", "Tab"},
                                                            {"Button4", "PageUp"},
                                                            {"Button5", "PageDown"}};
    const std::string control = pad_control.substr(std::string_view("Pad1").size());
    const auto button = buttons.find(control);
    return is_cursor_key(control) ? control : button != buttons.end() ? button->second : "";
}

} // namespace wirewrap
