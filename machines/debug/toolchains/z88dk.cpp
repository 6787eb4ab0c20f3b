#include "components/host/text.hpp"
#include "machines/debug/toolchains/readers.hpp"
#include "machines/expression/notation.hpp"

#include <algorithm>

namespace wirewrap::toolchains {

namespace {

/// In a symbol's name, any character but a letter or digit is '_' and two hex digits.
std::string z88dk_unescaped(std::string_view name) {
    std::string text;
    for (std::size_t i = 0; i < name.size(); ++i) {
        const std::optional<i64> code = name[i] == '_' && i + 2 < name.size()
                                            ? parse_digits(name.substr(i + 1, 2), 16)
                                            : std::nullopt;
        text += code ? static_cast<char>(*code) : name[i];
        i += code ? 2 : 0;
    }
    return text;
}

/// What follows the prefix of a line's symbol: "12_main_2ec", to which C adds "::function::...".
void add_z88dk_line(DebugInfo& info, std::string_view name, std::optional<i64> address, int size) {
    const std::size_t end = std::min(name.find('_'), name.size());
    const std::string file = z88dk_unescaped(name.substr(std::min(end + 1, name.size())));
    add_line(info, std::string_view(file).substr(0, file.find("::")),
             parse_digits(name.substr(0, end), 10), address, size);
}

/// sccz80's "i_12" and SDCC's "l_main_00102" would hide the name of the function.
bool is_compilers_label(std::string_view name) {
    return (name.starts_with("i_") || name.starts_with("l_")) &&
           parse_digits(name.substr(name.rfind('_') + 1), 10);
}

} // namespace

/// "_main = $8000 ; addr, public, , module, section, main.c:7". With -debug, each line of source
/// has a symbol too.
DebugInfo read_z88dk_map(Rows rows) {
    constexpr std::string_view c_line = "__C_LINE_";
    constexpr std::string_view assembly_line = "__ASM_LINE_";
    constexpr std::size_t section = 4;
    DebugInfo info;
    std::vector<u16> boundaries;
    for (const std::string_view row : rows) {
        const std::size_t semicolon = std::min(row.find(';'), row.size());
        const auto words = words_of(row.substr(0, semicolon), " \t=");
        const auto notes = fields_of(row.substr(semicolon), ',');
        if (words.size() != 2 || notes.size() < 2 || row.find('=') > semicolon ||
            words[0].starts_with("__CDBINFO__"))
            continue;
        const std::string_view name = words[0];
        const std::optional<i64> value = parse_literal(words[1]);
        const bool constant = notes[0] == "; const";
        const bool is_public = trim_spaces(notes[1]) == "public";
        if (name.starts_with(c_line)) {
            // The lines of headers and variables have symbols too, in no section of code.
            if (notes.size() > section && trim_spaces(notes[section]).starts_with("code"))
                add_z88dk_line(info, name.substr(c_line.size()), value, longest_compiled_line);
        } else if (name.starts_with(assembly_line)) {
            add_z88dk_line(info, name.substr(assembly_line.size()), value, longest_instruction);
        } else {
            add_symbol(info, name, value, constant || (!is_public && is_compilers_label(name)));
            if (value && (constant ? name.ends_with("_tail") : is_public))
                boundaries.push_back(static_cast<u16>(*value));
        }
    }
    // The start-up code's last directives share an address with the first line of C, which must
    // win.
    std::ranges::stable_sort(info.lines, {}, &SourceLine::size);
    end_lines_at(info, std::move(boundaries));
    // Another tool's file may have a comment here and there.
    const bool all_annotated = std::ranges::all_of(rows, [](std::string_view row) {
        return row.find('=') == row.npos || row.find(';') != row.npos;
    });
    return all_annotated ? info : DebugInfo{};
}

} // namespace wirewrap::toolchains
