#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "machines/debug/toolchains/readers.hpp"
#include "machines/expression/notation.hpp"

#include <algorithm>

namespace wirewrap {

namespace toolchains {

namespace {

/// pasmo's "start EQU 08000H", sjasmplus's "start: EQU 0x00008000", pyz80's "8000=start", and
/// anyone's "start = $8000".
DebugInfo read_definitions(Rows rows) {
    DebugInfo info;
    for (const std::string_view row : rows) {
        const std::string_view code = row.substr(0, row.find(';'));
        const auto words = words_of(code, " \t:=");
        const auto sides = fields_of(code, '=');
        if (words.size() == 3 && lower_case(words[1]) == "equ")
            add_symbol(info, words[0], parse_literal(words[2]));
        else if (sides.size() == 2 && words.size() == 2 && parse_literal(words[1]))
            add_symbol(info, words[0], parse_literal(words[1]));
        else if (sides.size() == 2)
            add_symbol(info, trim_spaces(sides[1]), parse_digits(trim_spaces(sides[0]), 16));
    }
    return info;
}

} // namespace

std::vector<std::string_view> fields_of(std::string_view row, char separator) {
    std::vector<std::string_view> fields;
    for (std::size_t start = 0; start <= row.size(); start += fields.back().size() + 1)
        fields.push_back(row.substr(start, row.find(separator, start) - start));
    return fields;
}

std::vector<std::string_view> words_of(std::string_view row, std::string_view separators) {
    std::vector<std::string_view> words;
    for (std::size_t start = row.find_first_not_of(separators); start != row.npos;) {
        const std::size_t end = row.find_first_of(separators, start);
        words.push_back(row.substr(start, end - start));
        start = row.find_first_not_of(separators, end);
    }
    return words;
}

void add_symbol(DebugInfo& info, std::string_view name, std::optional<i64> value, bool constant) {
    if (value && is_symbol_name(name))
        info.symbols.push_back({std::string(name), static_cast<u16>(*value), constant});
}

void add_line(DebugInfo& info, std::string_view file, std::optional<i64> number,
              std::optional<i64> address, int size) {
    constexpr i64 most_lines = 10'000'000;
    constexpr std::size_t longest_name = 1024;
    if (!file.empty() && file.size() <= longest_name && number > 0 && number <= most_lines &&
        address && size > 0)
        info.lines.push_back({printable_text(file), static_cast<int>(*number),
                              static_cast<u16>(*address), static_cast<u16>(size)});
}

void end_lines_at(DebugInfo& info, std::vector<u16> boundaries) {
    std::ranges::sort(boundaries);
    for (SourceLine& line : info.lines)
        if (const auto end = std::ranges::upper_bound(boundaries, line.address);
            end != boundaries.end())
            line.size = std::min<u16>(line.size, *end - line.address);
}

} // namespace toolchains

DebugInfo parse_debug_info(ByteView contents, const std::filesystem::path& path) {
    using namespace toolchains;
    const std::string text = decode_text(contents);
    const std::vector<std::string_view> rows = split_lines(text);
    if (text.starts_with("(dp0\n"))
        throw Error("it holds no symbols that can be read: it is pyz80's --exportfile; ask for "
                    "--mapfile instead");
    const auto holds_anything = [](const DebugInfo& info) {
        return !info.symbols.empty() || !info.lines.empty();
    };
    for (const auto reader :
         {read_sjasmplus_sld, read_sjasmplus_listing, read_sdcc, read_z88dk_map})
        if (DebugInfo info = reader(rows); holds_anything(info))
            return info;
    if (DebugInfo info = read_pyz80_listing(rows, path); holds_anything(info))
        return info;
    if (DebugInfo info = read_definitions(rows); holds_anything(info))
        return info;
    if (text.starts_with("|SLD"))
        throw Error("it holds no symbols: sjasmplus writes them only after a DEVICE, such as "
                    "DEVICE NOSLOT64K");
    throw Error("it holds no symbols; give the symbol file of pasmo, sjasmplus --sld or --sym, "
                "pyz80 --mapfile, z88dk -m, or SDCC's .noi");
}

} // namespace wirewrap
