#include "components/host/text.hpp"
#include "machines/debug/toolchains/readers.hpp"
#include "machines/expression/notation.hpp"

#include <algorithm>

namespace wirewrap::toolchains {

namespace {

/// "module,label,local,+trait,..."
void add_sld_label(DebugInfo& info, std::string_view data, std::optional<i64> value) {
    const auto parts = fields_of(data, ',');
    const auto has = [&](std::string_view trait) { return std::ranges::count(parts, trait) != 0; };
    if (parts.size() < 3 || has("+module") || has("+endmod") || has("+macro"))
        return;
    std::string name;
    for (const std::string_view part : std::span(parts).first(3))
        if (!part.empty())
            name.append(name.empty() ? "" : ".").append(part);
    add_symbol(info, name, value, has("+equ") || has("+struct_def"));
}

/// "12+   8003 CD 0C 80     call draw". A '+' marks each level of INCLUDE. More than four bytes
/// run on to rows with the same number.
void add_listing_row(DebugInfo& info, std::string_view file, std::string_view row) {
    constexpr std::size_t address_width = 5;
    constexpr std::size_t bytes_width = 12;
    const std::size_t start = std::min(row.find_first_not_of(' '), row.size());
    const std::size_t end = std::min(row.find_first_of("+ ", start), row.size());
    const std::string_view rest =
        row.substr(std::min(row.find_first_not_of("+ ", end), row.size()));
    if (rest.size() <= address_width)
        return;
    const auto size = std::ranges::count_if(
        words_of(rest.substr(address_width, bytes_width)),
        [](std::string_view byte) { return byte.size() == 2 && parse_digits(byte, 16); });
    add_line(info, file, parse_digits(row.substr(start, end - start), 10),
             parse_digits(rest.substr(0, address_width - 1), 16), static_cast<int>(size));
}

} // namespace

/// "file|line|macro's file|macro's line|page|value|type|data". The pages are those of the
/// assembler's DEVICE, which need not be the machine's.
DebugInfo read_sjasmplus_sld(Rows rows) {
    DebugInfo info;
    DebugInfo old_style; // early versions have only F and D rows for labels
    if (rows.empty() || !rows.front().starts_with("|SLD.data.version|"))
        return info;
    for (const std::string_view row : rows) {
        const auto fields = fields_of(row, '|');
        if (fields.size() < 8)
            continue;
        const std::optional<i64> value = parse_digits(fields[5], 10);
        const std::string_view type = fields[6];
        if (type == "T")
            add_line(info, fields[0], parse_digits(fields[1].substr(0, fields[1].find(':')), 10),
                     value, longest_instruction);
        else if (type == "L")
            add_sld_label(info, fields[7], value);
        else if (type == "F" || type == "D")
            add_symbol(old_style, fields[7], value, type == "D");
    }
    if (info.symbols.empty())
        info.symbols = std::move(old_style.symbols);
    std::vector<u16> labels;
    for (const Symbol& symbol : info.symbols)
        if (!symbol.constant)
            labels.push_back(symbol.value);
    end_lines_at(info, std::move(labels));
    return info;
}

DebugInfo read_sjasmplus_listing(Rows rows) {
    constexpr std::string_view opened = "# file opened: ";
    DebugInfo info;
    if (rows.empty() || !rows.front().starts_with(opened))
        return info;
    std::vector<std::string_view> files;
    for (const std::string_view row : rows) {
        if (row.starts_with(opened)) {
            files.push_back(trim_spaces(row.substr(opened.size())));
        } else if (files.empty()) {
            // --lstlab appends "0x8000   start", with an X between if it is unused.
            if (const auto words = words_of(row); words.size() >= 2 && row.starts_with("0x"))
                add_symbol(info, words.back(), parse_literal(words.front()));
        } else if (row.starts_with("# file closed: ")) {
            files.pop_back();
        } else {
            add_listing_row(info, files.back(), row);
        }
    }
    return info;
}

} // namespace wirewrap::toolchains
