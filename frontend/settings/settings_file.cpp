#include "frontend/settings/settings_file.hpp"

#include "components/core/error.hpp"
#include "components/core/utf8.hpp"
#include "components/host/files.hpp"

#include <spdlog/spdlog.h>
#include <sstream>
#include <toml++/toml.h>

namespace wirewrap {

namespace {

constexpr i64 settings_format = 1;

std::string setting_word(const toml::node& node, std::string_view key) {
    if (const auto* number = node.as_integer())
        return std::to_string(number->get());
    if (const auto* flag = node.as_boolean())
        return flag->get() ? "on" : "off";
    if (const auto* text = node.as_string())
        return text->get();
    throw Error("{} must be a word or a number", key);
}

std::vector<std::string> setting_words(const toml::table& table, std::string_view key) {
    std::vector<std::string> words;
    if (const toml::array* list = table[key].as_array())
        for (const toml::node& node : *list)
            words.push_back(setting_word(node, key));
    else if (table.contains(key))
        throw Error("{} must be a list", key);
    return words;
}

const toml::table& setting_table(const toml::node& node, std::string_view key) {
    if (!node.is_table())
        throw Error("{} must be a table", key);
    return *node.as_table();
}

Settings settings_from(const toml::table& table) {
    Settings settings;
    for (const SettingRule& rule : setting_rules())
        if (const toml::node* node = table.get(rule.name))
            rule.assign(settings, setting_word(*node, rule.name));
    if (const toml::node* node = table.get("machine"))
        settings.machine = setting_word(*node, "machine");
    settings.addons = setting_words(table, "addons");
    settings.recent_files = setting_words(table, "recent-files");
    if (const toml::node* families = table.get("bindings"))
        for (const auto& [family, bindings] : setting_table(*families, "bindings"))
            for (const auto& [source, target] : setting_table(bindings, family))
                settings.bindings[std::string(family)][std::string(source)] =
                    setting_word(target, source);
    return settings;
}

/// TOML cannot hold a file name that is not UTF-8.
bool fits_toml(const std::string& text) {
    return encode_utf8(decode_utf8(text)) == text;
}

toml::array toml_list(const std::vector<std::string>& words) {
    toml::array list;
    for (const std::string& word : words)
        if (fits_toml(word))
            list.push_back(word);
    return list;
}

std::string settings_text(const Settings& settings) {
    toml::table table;
    for (const SettingRule& rule : setting_rules()) {
        if (rule.choices.empty())
            table.insert(rule.name, rule.get(settings));
        else
            table.insert(rule.name, rule.text(settings));
    }
    if (fits_toml(settings.machine))
        table.insert("machine", settings.machine);
    table.insert("addons", toml_list(settings.addons));
    table.insert("recent-files", toml_list(settings.recent_files));
    toml::table families;
    for (const auto& [family, bindings] : settings.bindings) {
        toml::table targets;
        for (const auto& [source, target] : bindings)
            targets.insert(source, target);
        if (fits_toml(family))
            families.insert(family, targets);
    }
    if (!families.empty())
        table.insert("bindings", families);
    std::ostringstream text;
    text << "format = " << settings_format << "\n\n" << table << '\n';
    return text.str();
}

} // namespace

SettingsFile::SettingsFile(std::filesystem::path path) : path_(std::move(path)) {
    if (std::error_code unreadable; !std::filesystem::exists(path_, unreadable))
        return;
    try {
        read();
    } catch (const toml::parse_error& error) {
        set_aside(fmt::format("line {}: {}", error.source().begin.line, error.description()));
    } catch (const Error& error) {
        set_aside(error.what());
    }
}

void SettingsFile::read() {
    const toml::table table = toml::parse(read_text_file(path_));
    const i64 format = table["format"].value_or(i64{0});
    if (format < 1)
        throw Error("it does not give its format");
    may_write_ = format <= settings_format;
    if (may_write_)
        settings_ = settings_from(table);
    else
        spdlog::warn("{} is from a newer wirewrap, so this one uses the default settings and "
                     "saves none",
                     path_.native());
}

void SettingsFile::set_aside(std::string_view cause) {
    try {
        const std::filesystem::path kept = create_numbered_file(path_.native() + ".damaged", {});
        std::filesystem::rename(path_, kept);
        spdlog::warn("{} is damaged ({}); it is now {}, and the settings are the defaults",
                     path_.native(), cause, kept.filename().native());
    } catch (const std::runtime_error& error) {
        may_write_ = false;
        spdlog::warn("{} is damaged ({}), and cannot be set aside: {}", path_.native(), cause,
                     error.what());
    }
}

void SettingsFile::save(const Settings& settings) {
    if (!may_write_ || settings == settings_)
        return;
    settings_ = settings;
    try {
        std::filesystem::create_directories(path_.parent_path());
        write_file(path_, as_bytes(settings_text(settings)));
    } catch (const std::runtime_error& error) {
        may_write_ = false;
        spdlog::warn("the settings will not be kept: {}", error.what());
    }
}

} // namespace wirewrap
