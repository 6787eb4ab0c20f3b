#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <map>
#include <string>

namespace wirewrap {

enum class Scaling : u8 { smooth, integer };
enum class KeyboardMode : u8 { characters, positions };
enum class CursorKeys : u8 { keys, joystick1, joystick2 };

inline constexpr int quick_slots = 9;

/// What the window remembers between runs.
struct Settings {
    Scaling scaling = Scaling::smooth;
    bool scan_lines = false;
    bool crt = false;
    bool full_screen = false;
    bool vsync = true;
    int text_size = 0; ///< in pixels; 0 follows the display
    int width = 0;     ///< of the window; 0 follows the picture
    int height = 0;
    int volume = 80;
    bool mute = false;
    int sound_buffer = 25; ///< in milliseconds
    bool fast_loading = true;
    bool drive_sounds = true; ///< while a disk loads at its true speed
    KeyboardMode keyboard = KeyboardMode::characters;
    CursorKeys cursor_keys = CursorKeys::keys;
    int quick_slot = 1;
    bool welcome = true;
    /// For each family of machines, what each remapped key or gamepad control does.
    std::map<std::string, std::map<std::string, std::string>> bindings;

    std::string machine; ///< the last one used, with its add-ons
    std::vector<std::string> addons;
    std::vector<std::string> recent_files; ///< the latest first

    void remember_file(const std::filesystem::path& path);
    bool operator==(const Settings&) const = default;
};

/// One setting by name, for the `setting` command and the file.
struct SettingRule {
    std::string_view name;
    std::string_view choices; ///< separated by '|'; empty for a number
    int min;
    int max;
    int (*get)(const Settings& settings);
    void (*set)(Settings& settings, int value);

    std::string text(const Settings& settings) const;
    /// "toggle" takes the next value, and the first after the last. Throws Error for a bad one.
    void assign(Settings& settings, std::string_view text) const;
};

std::span<const SettingRule> setting_rules();
/// Throws Error for an unknown name.
const SettingRule& setting_named(std::string_view name);

} // namespace wirewrap
