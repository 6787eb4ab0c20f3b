#include "machines/config/config_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/toml.hpp"
#include "machines/embedded.hpp"

namespace wirewrap {

namespace {

struct TopLevelKey {
    const char* name;
    void (*check)(const ConfigNode& value);
};

void require_text(const ConfigNode& value) {
    value.text();
}

void require_flag(const ConfigNode& value) {
    value.flag();
}

void require_table(const ConfigNode& value) {
    value.table();
}

void require_names(const ConfigNode& value) {
    for (const ConfigNode& name : value.items())
        name.text();
}

void require_format(const ConfigNode& value) {
    value.integer(1, config_format);
}

constexpr TopLevelKey top_level_keys[] = {
    {"format", require_format}, {"name", require_text},        {"extends", require_text},
    {"family", require_text},   {"abstract", require_flag},    {"default", require_flag},
    {"display", require_text},  {"fits", require_names},       {"socket", require_names},
    {"clocks", require_table},  {"parts", require_table},      {"memory", require_table},
    {"ports", require_table},   {"wires", require_table},      {"audio", require_table},
    {"opens", require_table},   {"description", require_text},
};

/// The rest of a newer file may mean anything, so nothing more is said about it.
void check_config_format(const ConfigNode& root, ConfigFaults& faults) {
    const ConfigNode* format = root.find("format");
    if (format == nullptr)
        faults.add(root.at, "'format' is missing; start the file with the line: format = {}",
                   config_format);
    else if (format->scalar().holds<i64>() && format->scalar().integer() > config_format)
        throw ConfigFault(format->at,
                          "format {} is newer than this wirewrap, which reads format {}; upgrade "
                          "wirewrap",
                          format->scalar().integer(), config_format);
}

ConfigNode checked_top_level(ConfigNode root, ConfigFaults& faults) {
    ConfigNode checked(root.at);
    std::vector<std::string> names;
    for (const TopLevelKey& key : top_level_keys) {
        names.emplace_back(key.name);
        ConfigNode* value = root.find(key.name);
        if (value != nullptr && faults.attempt([&] { key.check(*value); }))
            checked.table().emplace(key.name, std::move(*value));
    }
    faults.allow_keys(root, names);
    return checked;
}

} // namespace

bool ConfigFile::flag(std::string_view key) const {
    const ConfigNode* value = root.find(key);
    return value != nullptr && value->flag();
}

std::string ConfigFile::text(std::string_view key) const {
    const ConfigNode* value = root.find(key);
    return value != nullptr ? value->text() : "";
}

std::vector<std::string> ConfigFile::names(std::string_view key) const {
    std::vector<std::string> found;
    if (const ConfigNode* value = root.find(key))
        for (const ConfigNode& name : value->items())
            found.push_back(name.text());
    return found;
}

std::string ConfigFile::title() const {
    return printable_text(root.find("name") != nullptr ? text("name") : location.name);
}

ConfigFile parse_config(ConfigLocation location, std::string_view text, ConfigFaults& faults) {
    const auto source = std::make_shared<const ConfigSource>(
        ConfigSource{location.label(), location.path.parent_path()});
    ConfigNode root = read_toml(text, source);
    check_config_format(root, faults);
    return {std::move(location), checked_top_level(std::move(root), faults)};
}

ConfigFile read_config(const ConfigLocation& location, ConfigFaults& faults) {
    if (location.path.empty())
        return parse_config(location, embedded_file(location.embedded).value(), faults);
    return parse_config(
        location, decode_text(read_ordinary_file(location.path, limits::config_size)), faults);
}

void require_ordinary_file(const std::filesystem::path& path) {
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (error)
        throw Error("{}: cannot read it: {}; check the path", printable_text(path.native()),
                    lower_case(error.message()));
    if (!std::filesystem::is_regular_file(status))
        throw Error("{}: it is a folder, pipe or device; name an ordinary file",
                    printable_text(path.native()));
}

Bytes read_ordinary_file(const std::filesystem::path& path, std::size_t limit) {
    require_ordinary_file(path);
    // The kernel's own files pass for ordinary ones of no size, and some of them block.
    std::error_code error;
    return std::filesystem::file_size(path, error) == 0 ? Bytes() : read_file(path, limit);
}

std::filesystem::path path_in_config(const ConfigNode& node) {
    // In double quotes, the \t of "C:\temp" is a tab.
    if (node.text().find_first_of("\b\t\n\f\r") != std::string::npos)
        throw ConfigFault(node.at, "a backslash in double quotes has made a control code of this "
                                   "path; use / or single quotes");
    return std::filesystem::path(node.at.source->folder) / node.text();
}

} // namespace wirewrap
