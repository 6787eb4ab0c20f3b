#include "frontend/window/notice_wording.hpp"

#include "machines/config/catalog.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr std::pair<std::string_view, std::string_view> menus_for_commands[] = {
    {"`wirewrap roms", "Machine → Firmware"},
    {"`wirewrap machines", "Machine → Machines and add-ons"},
};

std::string with_menus(std::string text) {
    for (const auto& [command, menu] : menus_for_commands)
        for (std::size_t start = 0; (start = text.find(command)) != std::string::npos;)
            text.replace(start, std::min(text.find('`', start + 1), text.size()) + 1 - start, menu);
    return text;
}

/// Only whole words: a name that is part of a path, or is quoted to be typed, stays.
std::string with_titles(std::string_view text, const ConfigTitles& titles) {
    std::string result;
    bool in_command = false;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find_first_of(" ,;`\n"));
        const auto title = in_command ? titles.end() : titles.find(word);
        result += title != titles.end() ? title->second : word;
        const std::string_view separator = text.substr(word.size(), 1);
        result += separator;
        in_command ^= separator == "`";
        text.remove_prefix(word.size() + separator.size());
    }
    return result;
}

} // namespace

ConfigTitles read_config_titles() {
    ConfigTitles titles;
    for (const ConfigKind kind : {ConfigKind::machine, ConfigKind::addon})
        for (const CatalogEntry& entry : list_configs(kind))
            if (!entry.faulty && !entry.title.empty())
                titles.emplace(entry.name, entry.title);
    return titles;
}

std::string in_window_words(std::string_view message, const ConfigTitles& titles) {
    const std::size_t colon = message.find(": ");
    std::string_view subject = message.substr(0, colon == std::string::npos ? 0 : colon);
    const std::string rest = with_menus(std::string(message.substr(subject.size())));
    const bool is_file = subject.starts_with('/') || subject.find('.') != std::string::npos;
    if (!is_file)
        return with_titles(with_menus(std::string(message)), titles);
    if (subject.starts_with('/'))
        subject.remove_prefix(subject.rfind('/') + 1);
    // A config's fault quotes its own lines, which must stay as they are.
    const bool is_config = subject.find(".toml") != std::string::npos;
    return std::string(subject) + (is_config ? rest : with_titles(rest, titles));
}

bool is_in_status_bar(std::string_view message) {
    return message.starts_with("using built-in firmware") ||
           message.starts_with("there is no sound device");
}

} // namespace wirewrap
