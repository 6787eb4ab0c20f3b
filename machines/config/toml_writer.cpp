#include "machines/config/toml.hpp"

#include <algorithm>
#include <cctype>

namespace wirewrap {

namespace {

std::string toml_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const auto code = static_cast<u8>(c);
        if (c == '"' || c == '\\')
            quoted += {'\\', c};
        else if (c == '\n')
            quoted += "\\n";
        else if (code < ' ' || code == 0x7F)
            quoted += fmt::format("\\u{:04X}", code);
        else
            quoted += c;
    }
    return quoted + '"';
}

std::string toml_key(const std::string& key) {
    const auto bare = [](u8 c) { return std::isalnum(c) != 0 || c == '_' || c == '-'; };
    return !key.empty() && std::ranges::all_of(key, bare) ? key : toml_string(key);
}

std::string toml_number(double number) {
    const std::string digits = fmt::format("{}", number);
    return digits.find_first_not_of("-0123456789") == std::string::npos ? digits + ".0" : digits;
}

/// Tables go under headers down to `header_levels`, and on one line below that.
void write_toml_table(std::string& text, const Value::Table& table, const std::string& prefix,
                      int header_levels) {
    const auto has_header = [&](const Value& value) {
        return header_levels > 0 && value.holds<Value::Table>();
    };
    for (const auto& [key, value] : table)
        if (!has_header(value))
            text += fmt::format("{} = {}\n", toml_key(key), toml_text(value));
    for (const auto& [key, value] : table) {
        if (!has_header(value))
            continue;
        text += fmt::format("\n[{}{}]\n", prefix, toml_key(key));
        const bool of_parts = prefix.empty() && key == "parts";
        write_toml_table(text, value.table(), prefix + toml_key(key) + ".", of_parts ? 1 : 0);
    }
}

} // namespace

std::string write_toml(const ConfigNode& table) {
    std::string text;
    write_toml_table(text, table.value().table(), "", 1);
    return text;
}

std::string toml_text(const Value& value) {
    std::string inner;
    if (value.holds<Value::List>()) {
        for (const Value& item : value.list())
            inner += (inner.empty() ? "" : ", ") + toml_text(item);
        return "[" + inner + "]";
    }
    if (value.holds<Value::Table>()) {
        for (const auto& [key, entry] : value.table())
            inner += fmt::format("{} {} = {}", inner.empty() ? "" : ",", toml_key(key),
                                 toml_text(entry));
        return "{" + inner + " }";
    }
    if (value.holds<bool>())
        return value.flag() ? "true" : "false";
    if (value.holds<i64>())
        return std::to_string(value.integer());
    if (value.holds<double>())
        return toml_number(value.number());
    return toml_string(value.text());
}

} // namespace wirewrap
