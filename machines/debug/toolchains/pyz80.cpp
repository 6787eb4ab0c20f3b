#include "components/core/error.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/debug/toolchains/readers.hpp"
#include "machines/expression/notation.hpp"

#include <algorithm>

namespace wirewrap::toolchains {

namespace {

/// A row is "8001 06 03", padded to a tab at this column or the one before, and then the source.
constexpr std::size_t pyz80_tab_column = 18;

struct ListedLine {
    std::string file;
    int number = 0;
    std::string text;
};

std::string_view included_file(std::string_view line) {
    const std::string_view code = line.substr(0, line.find(';'));
    const auto quoted = fields_of(code, '"');
    const auto words = words_of(quoted.front(), " \t:");
    const bool includes =
        quoted.size() == 3 && !words.empty() &&
        (lower_case(words.back()) == "include" || lower_case(words.back()) == "inc");
    return includes ? quoted[1] : std::string_view();
}

/// In the listing's order, which has an included file before the line that includes it.
void gather_source(std::vector<ListedLine>& lines, const std::filesystem::path& folder,
                   const std::filesystem::path& name, int& files_allowed) {
    std::error_code unreadable;
    if (--files_allowed < 0 || !is_regular_file(folder / name, unreadable))
        return;
    const std::string text = read_text_file(folder / name);
    int number = 0;
    for (const std::string_view line : split_lines(text)) {
        if (const std::string_view included = included_file(line); !included.empty())
            gather_source(lines, folder, (name.parent_path() / included).lexically_normal(),
                          files_allowed);
        ++number;
        if (!trim_spaces(line).empty())
            lines.push_back({name.generic_string(), number, std::string(trim_spaces(line))});
    }
}

std::vector<ListedLine> source_of_listing(const std::filesystem::path& listing) {
    std::vector<ListedLine> lines;
    for (const char* extension : {".asm", ".s", ".z80s", ".z80"}) {
        int files_allowed = 256;
        if (lines.empty())
            gather_source(lines, listing.parent_path(),
                          listing.filename().replace_extension(extension), files_allowed);
    }
    return lines;
}

} // namespace

/// Each row is matched by its text with the next line of the source. A macro's code matches none,
/// and comes just before the line that calls it.
DebugInfo read_pyz80_listing(Rows rows, const std::filesystem::path& path) {
    DebugInfo info;
    if (rows.empty() || rows.front() != std::string(pyz80_tab_column - 1, ' ') + '\t')
        return info;
    const std::vector<ListedLine> source = source_of_listing(path);
    if (source.empty())
        throw Error("pyz80's listing needs its source beside it, as {}",
                    printable_text(path.filename().replace_extension(".asm").native()));
    auto next = source.begin();
    DebugInfo unclaimed;
    for (const std::string_view row : rows) {
        const std::size_t tab = row.find('\t');
        if (next == source.end() || tab == row.npos)
            continue;
        const std::string_view text = trim_spaces(row.substr(tab));
        // An INCLUDE that an IF turned off lists none of its file.
        if (text != next->text && !included_file(text).empty())
            if (const auto line = std::ranges::find(next, source.end(), text, &ListedLine::text);
                line != source.end())
                next = line;
        if (const auto words = words_of(row.substr(0, tab)); !words.empty())
            add_line(unclaimed, next->file, next->number, parse_digits(words.front(), 16),
                     static_cast<int>(words.size()) - 1);
        if (text != next->text)
            continue;
        std::ranges::move(unclaimed.lines, std::back_inserter(info.lines));
        unclaimed.lines.clear();
        ++next;
    }
    return info;
}

} // namespace wirewrap::toolchains
