#include "components/media/program/listing_text.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/host/text.hpp"
#include "components/media/program/typography.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace wirewrap {
namespace {
namespace listing_text {

constexpr std::string_view digits = "0123456789";

bool starts_with_digit(std::string_view line) {
    return !line.empty() && digits.find(line[0]) != std::string_view::npos;
}

/// A number and then a statement, which a row of figures or of hexadecimal is not.
bool looks_like_basic(std::string_view line) {
    const std::size_t number_size = line.find_first_not_of(digits);
    if (number_size == 0 || number_size == std::string_view::npos || line.starts_with("0x"))
        return false;
    // The SAM's LIST marks the current line.
    line.remove_prefix(number_size + (line[number_size] == '>' ? 1 : 0));
    const char first = upper_case(trim_spaces(line).substr(0, 1))[0];
    return (first >= 'A' && first <= 'Z') ||
           std::string_view("'?:{").find(first) != std::string_view::npos;
}

/// With a word of every BASIC, in capitals.
bool starts_as_statement(std::string_view text) {
    constexpr std::string_view commonest[] = {"PRINT", "REM", "CLS",  "GOTO",  "GO TO",
                                              "GOSUB", "IF ", "FOR ", "POKE",  "DATA",
                                              "NEXT",  "DIM", "LET ", "INPUT", "RETURN"};
    return std::ranges::any_of(commonest, [&](auto word) { return text.starts_with(word); });
}

/// Not a numbered paragraph.
bool is_surely_basic(std::string_view line) {
    return looks_like_basic(line) &&
           starts_as_statement(trim_spaces(line.substr(line.find_first_not_of(digits))));
}

/// Too many digits count as more than any line has.
u32 number_of(std::string_view line) {
    constexpr std::size_t most_digits = 6;
    u32 number = 0;
    for (const char digit : line.substr(0, std::min(line.find_first_not_of(digits), most_digits)))
        number = number * 10 + (digit - '0');
    return number;
}

/// A remark of the author's, a command to type, or what a page has at its head or foot.
bool is_aside(std::string_view line) {
    constexpr std::string_view starts[] = {";",         "#",          "//",    "'",
                                           "REM ",      "```",        "PAGE ", "LISTING",
                                           "CONTINUED", "(CONTINUED", "[CODE", "[/CODE"};
    constexpr std::string_view commands[] = {"NEW", "RUN", "LIST", "READY", "OK", "REM"};
    const std::string capitals = upper_case(line);
    return std::ranges::any_of(starts, [&](auto start) { return capitals.starts_with(start); }) ||
           std::ranges::count(commands, capitals) != 0 ||
           (line.size() > 2 && line.find_first_not_of("-=*_~ ") == std::string_view::npos);
}

struct Row {
    ListingLine line;
    /// With its indentation, and where that ends.
    std::size_t width = 0;
    std::size_t indent = 0;
    bool ends_in_space = false;
};

/// Those that are not blank.
std::vector<Row> rows_of(ByteView contents, const ListingRules& rules) {
    const std::string text = plain_listing_text(contents, rules.raw_bytes);
    std::vector<Row> rows;
    int number = 0;
    for (const std::string_view line : split_lines(text)) {
        ++number;
        const std::string_view trimmed = trim_spaces(line);
        const std::size_t indent = line.find_first_not_of(" \t");
        if (!trimmed.empty())
            rows.push_back({{number, std::string(trimmed)},
                            indent + trimmed.size(),
                            indent,
                            line.ends_with(' ')});
    }
    return rows;
}

/// Sorts the rows of a file into the program and the rest.
class Sorter {
public:
    Sorter(std::span<const Row> rows, const ListingRules& rules) : rules_(rules) {
        const auto in_program = [&](const Row& row) {
            return looks_like_basic(row.line.text) || is_directive(row.line.text);
        };
        const auto first = std::ranges::find_if(rows, in_program);
        auto last = rows.end();
        while (last != first && !in_program(*std::prev(last)))
            --last;
        // With no line that looks sound, each is left for the caller to find fault with.
        const std::span<const Row> body = first != last ? std::span(first, last) : rows;
        first_number_ = body.empty() ? 0 : number_of(body.front().line.text);
        for (const Row& row : body) {
            if (!is_aside(row.line.text))
                page_width_ = std::max(page_width_, row.width);
            exact_ = exact_ || is_directive(row.line.text);
        }
        for (const Row& row : rows)
            take(row, &row < body.data(), &row >= body.data() + body.size());
    }

    std::vector<ListingLine> finish(std::vector<std::string>& warnings) && {
        constexpr std::size_t most_named = 4;
        if (!passed_over_.empty()) {
            const std::size_t named = std::min(passed_over_.size(), most_named);
            warnings.push_back(
                fmt::format("passed over what is no part of the program: {}{}",
                            fmt::join(std::span(passed_over_).first(named), ", "),
                            named < passed_over_.size()
                                ? fmt::format(" and {} more lines", passed_over_.size() - named)
                                : ""));
        }
        if (joined_ > 0)
            warnings.push_back(fmt::format(
                "joined {} wrapped line{} to the line before; the first is line {} of the file",
                joined_, joined_ == 1 ? "" : "s", first_joined_));
        return std::move(lines_);
    }

private:
    bool is_directive(std::string_view line) const {
        return rules_.is_directive && rules_.is_directive(line);
    }

    void take(const Row& row, bool before_program, bool after_program) {
        constexpr std::size_t most_quoted = 24;
        const std::string& text = row.line.text;
        if (continues_last_row(row, after_program)) {
            join(row);
        } else if (is_directive(text) || is_numbered_line(text, before_program, after_program)) {
            lines_.push_back(row.line);
        } else if (before_program || is_aside(text) || (after_program && !lost_its_number(text))) {
            passed_over_.push_back(fmt::format("line {} '{}{}'", row.line.row,
                                               printable_text(text.substr(0, most_quoted)),
                                               text.size() > most_quoted ? "..." : ""));
            last_ = nullptr;
            return;
        } else {
            lines_.push_back(row.line);
        }
        last_ = &row;
    }

    bool lost_its_number(std::string_view text) const {
        return last_ != nullptr && starts_as_statement(text);
    }

    /// At either end, that is a bare number, which deletes a line, or one that is in order.
    bool is_numbered_line(std::string_view text, bool before_program, bool after_program) const {
        if (!starts_with_digit(text) || exact_ || (!before_program && !after_program))
            return starts_with_digit(text);
        const std::size_t end = text.find_first_not_of(digits);
        if (before_program)
            return number_of(text) < first_number_ && end != std::string_view::npos &&
                   text[end] == ' ';
        return last_ != nullptr &&
               (end == std::string_view::npos || number_of(text) > number_of(lines_.back().text));
    }

    /// A row is wrapped where the next word would not have fitted the page.
    bool continues_last_row(const Row& row, bool after_program) const {
        constexpr std::size_t narrowest_page = 28;
        const std::string& text = row.line.text;
        if (exact_ || last_ == nullptr || last_->line.row + 1 != row.line.row ||
            !starts_with_digit(lines_.back().text))
            return false;
        const std::string& so_far = lines_.back().text;
        const bool in_string = std::ranges::count(so_far, '"') % 2 != 0;
        const std::size_t first_word = std::min(text.find(' '), text.size());
        const bool was_full =
            page_width_ >= narrowest_page && last_->width + 1 + first_word > page_width_;
        if (starts_with_digit(text) && looks_like_basic(text))
            return was_full && number_of(text) < number_of(so_far) &&
                   (in_string ? std::ranges::count(text, '"') % 2 != 0 : joined_ > 0);
        const std::size_t end = text.find_first_not_of(digits);
        if (end == std::string::npos)
            return was_full && (so_far.ends_with(',') || joined_ > 0);
        if (end > 0)
            return was_full && (text[end] != ' ' || number_of(text) < number_of(so_far));
        if (in_string && std::ranges::count(text, '"') % 2 != 0)
            return true;
        if (is_aside(text))
            return false;
        if (so_far.ends_with(':') || so_far.ends_with("THEN") || so_far.ends_with("ELSE") ||
            text.starts_with(':'))
            return !after_program || starts_as_statement(text) || text.starts_with(':');
        // What follows the program is as likely to be the article, unless rows are wrapped already.
        return was_full && (joined_ > 0 || !starts_as_statement(text)) &&
               (!after_program || joined_ > 0 || row.indent > last_->indent);
    }

    /// A screen or a printer breaks in mid-word, once a row is quite full.
    void join(const Row& row) {
        const bool mid_word = last_->width == page_width_ && !last_->ends_in_space &&
                              (row.indent == 0 || row.width == page_width_) && breaks_words();
        lines_.back().text += (mid_word ? "" : " ") + row.line.text;
        ragged_ = ragged_ || last_->width + 1 < page_width_;
        first_joined_ = joined_++ == 0 ? row.line.row : first_joined_;
    }

    bool breaks_words() const {
        constexpr std::size_t usual_widths[] = {32, 40, 42, 64, 72, 80, 85, 132};
        return !ragged_ && std::ranges::count(usual_widths, page_width_) != 0;
    }

    const ListingRules& rules_;
    bool exact_ = false; // a listing with directives is one that wirewrap wrote
    u32 first_number_ = 0;
    std::size_t page_width_ = 0;
    const Row* last_ = nullptr; // null after one that was passed over
    std::vector<ListingLine> lines_;
    std::vector<std::string> passed_over_;
    int joined_ = 0;
    int first_joined_ = 0;
    bool ragged_ = false;
};

} // namespace listing_text
} // namespace

bool is_text(ByteView contents) {
    std::string text = decode_text(contents);
    text.erase(text.find_last_not_of(std::string_view("\0\x1A\n", 3)) + 1);
    const auto is_control = [](u8 byte) { return byte < ' ' && byte != '\n' && byte != '\t'; };
    return text.find('\0') >= text.find('\x1A') &&
           std::ranges::count_if(text.substr(0, text.find('\x1A')), is_control) * 20 <=
               std::ssize(text);
}

bool resembles_listing(ByteView contents, const ListingRules& rules, bool named_as_one) {
    using namespace listing_text;
    constexpr std::size_t enough_to_judge = 16'384;
    constexpr int enough_to_be_sure = 3;
    ByteView start = ByteReader(contents).take_up_to(enough_to_judge);
    while (start.size() < contents.size() && (contents[start.size()] & 0xC0) == 0x80 &&
           !start.empty())
        start = start.first(start.size() - 1); // not within a character
    if (contents.size() > limits::text_size || !is_text(start))
        return false;

    // Most lines, not all, so that a bad one can be reported by number.
    int numbered = 0;
    int others = 0;
    int asides = 0;
    int sure = 0;
    int others_among = 0;
    int others_before = 0;
    for (const Row& row : rows_of(start, rules)) {
        const std::string& text = row.line.text;
        if (looks_like_basic(text) || (rules.is_directive && rules.is_directive(text))) {
            others_before = numbered++ == 0 ? others : others_before;
            others_among = others - others_before;
        } else {
            ++others;
            asides += is_aside(text) ? 1 : 0;
        }
        sure += is_surely_basic(text) ? 1 : 0;
    }
    const bool within_prose = sure >= enough_to_be_sure && numbered >= others_among;
    return numbered > 0 && (numbered >= others || within_prose ||
                            (sure > 0 && (named_as_one || numbered + asides >= others)));
}

std::vector<ListingLine> read_listing(ByteView contents, const ListingRules& rules,
                                      std::vector<std::string>& warnings) {
    if (contents.size() > limits::text_size)
        throw Error("too large; the limit for a listing is {} MB",
                    limits::text_size / limits::megabyte);
    const std::vector<listing_text::Row> rows = listing_text::rows_of(contents, rules);
    return listing_text::Sorter(rows, rules).finish(warnings);
}

std::string program_name_from(std::string_view file_name, std::size_t longest) {
    file_name.remove_prefix(file_name.rfind('/') + 1);
    file_name.remove_suffix(extension_of(file_name).size());
    return printable_name(as_bytes(file_name.substr(0, longest)));
}

} // namespace wirewrap
