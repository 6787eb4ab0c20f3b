#include "frontend/settings/settings.hpp"

#include "components/core/error.hpp"
#include "components/core/suggestion.hpp"
#include "frontend/session/arguments.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

template <auto member>
constexpr SettingRule number_setting(std::string_view name, int min, int max) {
    return {name,
            {},
            min,
            max,
            [](const Settings& settings) { return static_cast<int>(settings.*member); },
            [](Settings& settings, int value) {
                using Type = std::remove_reference_t<decltype(settings.*member)>;
                settings.*member = static_cast<Type>(value);
            }};
}

template <auto member>
constexpr SettingRule choice_setting(std::string_view name, std::string_view choices = "off|on") {
    SettingRule rule =
        number_setting<member>(name, 0, static_cast<int>(std::ranges::count(choices, '|')));
    rule.choices = choices;
    return rule;
}

constexpr int largest_window_side = 16384;

constexpr SettingRule all_setting_rules[] = {
    choice_setting<&Settings::scaling>("scaling", "smooth|integer"),
    choice_setting<&Settings::scan_lines>("scan-lines"),
    choice_setting<&Settings::crt>("crt"),
    choice_setting<&Settings::full_screen>("full-screen"),
    choice_setting<&Settings::vsync>("vsync"),
    number_setting<&Settings::text_size>("text-size", 0, 64),
    number_setting<&Settings::width>("width", 0, largest_window_side),
    number_setting<&Settings::height>("height", 0, largest_window_side),
    number_setting<&Settings::volume>("volume", 0, 100),
    choice_setting<&Settings::mute>("mute"),
    number_setting<&Settings::sound_buffer>("sound-buffer", 15, 200),
    choice_setting<&Settings::fast_loading>("fast-loading"),
    choice_setting<&Settings::drive_sounds>("drive-sounds"),
    choice_setting<&Settings::keyboard>("keyboard", "characters|positions"),
    choice_setting<&Settings::cursor_keys>("cursor-keys", "keys|joystick1|joystick2"),
    number_setting<&Settings::quick_slot>("quick-slot", 1, quick_slots),
    choice_setting<&Settings::welcome>("firmware-notice"),
};

std::string_view nth_choice(std::string_view choices, int index) {
    while (index-- > 0)
        choices.remove_prefix(choices.find('|') + 1);
    return choices.substr(0, choices.find('|'));
}

} // namespace

void Settings::remember_file(const std::filesystem::path& path) {
    constexpr std::size_t most_remembered = 10;
    const std::string name = std::filesystem::absolute(path).lexically_normal();
    std::erase(recent_files, name);
    recent_files.insert(recent_files.begin(), name);
    recent_files.resize(std::min(recent_files.size(), most_remembered));
}

std::string SettingRule::text(const Settings& settings) const {
    return choices.empty() ? std::to_string(get(settings))
                           : std::string(nth_choice(choices, get(settings)));
}

void SettingRule::assign(Settings& settings, std::string_view text) const {
    if (text == "toggle")
        return set(settings, get(settings) == max ? min : get(settings) + 1);
    if (choices.empty())
        return set(settings, static_cast<int>(parse_number(text, name, min, max)));
    for (int value = min; value <= max; ++value)
        if (nth_choice(choices, value) == text)
            return set(settings, value);
    throw Error("{} takes {}, not '{}'", name, choices, text);
}

std::span<const SettingRule> setting_rules() {
    return all_setting_rules;
}

const SettingRule& setting_named(std::string_view name) {
    std::vector<std::string> names;
    for (const SettingRule& rule : all_setting_rules) {
        if (rule.name == name)
            return rule;
        names.emplace_back(rule.name);
    }
    throw Error("there is no setting '{}'{}", name,
                suggestion(name, names).value_or("; `setting` alone lists them"));
}

} // namespace wirewrap
