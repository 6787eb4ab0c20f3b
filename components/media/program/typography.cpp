#include "components/media/program/typography.hpp"

#include "components/core/utf8.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>

namespace wirewrap {
namespace {
namespace typography {

struct Respelling {
    std::u32string_view any_of;
    std::string_view plain;
};

constexpr std::u32string_view curly_quotes = U"“”„‟″«»";

constexpr Respelling punctuation[] = {
    {U"\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " "},
    {U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF\f\v", ""},
    {U"‘’‚‛′´", "'"},
    {U"‐‑‒–—―−", "-"},
    {U"…", "..."},
    {U"↑ˆ", "^"},
    {U"←", "_"},
    {U"×∗", "*"},
    {U"÷⁄", "/"},
    {U"≤", "<="},
    {U"≥", ">="},
    {U"≠", "<>"},
    {U"ﬁ", "fi"},
    {U"ﬂ", "fl"}};

constexpr Respelling letters[] = {
    {U"ÀÁÂÃÄÅ", "A"}, {U"àáâãäå", "a"}, {U"ÇČĆ", "C"},   {U"çčć", "c"},   {U"ÈÉÊËĚ", "E"},
    {U"èéêëě", "e"},  {U"ÌÍÎÏ", "I"},   {U"ìíîï", "i"},  {U"ÑŇ", "N"},    {U"ñň", "n"},
    {U"ÒÓÔÕÖØ", "O"}, {U"òóôõöø", "o"}, {U"ÙÚÛÜŮ", "U"}, {U"ùúûüů", "u"}, {U"Ý", "Y"},
    {U"ýÿ", "y"},     {U"ŠŚ", "S"},     {U"šś", "s"},    {U"ŽŻŹ", "Z"},   {U"žżź", "z"},
    {U"Ř", "R"},      {U"ř", "r"},      {U"Ł", "L"},     {U"ł", "l"},     {U"Æ", "AE"},
    {U"æ", "ae"},     {U"Œ", "OE"},     {U"œ", "oe"},    {U"ß", "ss"},    {U"©", "(C)"},
    {U"®", "(R)"},    {U"™", "(TM)"},   {U"•·", "*"},    {U"½", "1/2"},   {U"¼", "1/4"}};

const Respelling* respelling_of(std::span<const Respelling> table, char32_t character) {
    const auto found = std::ranges::find_if(table, [&](const Respelling& each) {
        return each.any_of.find(character) != std::u32string_view::npos;
    });
    return found != table.end() ? &*found : nullptr;
}

/// Outside a string, such a byte could only be a quote, a dash or a space from Windows.
bool has_windows_punctuation(std::string_view text) {
    constexpr std::string_view punctuation_bytes = "\x84\x91\x92\x93\x94\x96\x97\xA0";
    for (const std::string_view line : split_lines(text)) {
        const std::size_t remark = upper_case(line).find("REM");
        bool quoted = false;
        for (const char byte : line.substr(0, std::min(remark, line.find('\'')))) {
            quoted = quoted != (byte == '"');
            if (!quoted && punctuation_bytes.find(byte) != std::string_view::npos)
                return true;
        }
    }
    return false;
}

/// CP/M and MS-DOS end a text with Ctrl-Z, and a transfer may fill the last block with 00.
void drop_padding(std::string& text) {
    text.erase(std::min(text.find("\n\x1A"), text.size()));
    text.erase(text.find_last_not_of(std::string_view("\0\x1A\n", 3)) + 1);
}

bool is_html(std::string_view text) {
    const std::string start = lower_case(text.substr(0, 4096));
    const std::size_t first = start.find_first_not_of(" \t\n");
    return first != std::string::npos && start[first] == '<' &&
           std::ranges::any_of(
               std::array{"<html", "<pre", "<code", "<br", "<p>"},
               [&](const char* tag) { return start.find(tag) != std::string::npos; });
}

/// A break in mid-row starts a new one.
std::string without_tags(std::string_view html) {
    std::string text;
    for (std::size_t open = 0; (open = html.find('<')) != std::string_view::npos;) {
        const std::size_t close = html.find_first_of("<>", open + 1);
        if (close == std::string_view::npos)
            break;
        const std::string tag = lower_case(html.substr(open + 1, close - open - 1));
        const bool is_tag = html[close] == '>' && !tag.empty() &&
                            (tag[0] == '/' || tag[0] == '!' || (tag[0] >= 'a' && tag[0] <= 'z'));
        text += html.substr(0, is_tag ? open : close);
        html.remove_prefix(is_tag ? close + 1 : close);
        if (is_tag &&
            (tag.starts_with("br") || tag == "/p" || tag == "/div" || tag.starts_with("pre")) &&
            !html.starts_with('\n') && !text.ends_with('\n'))
            text += '\n';
    }
    return text.append(html);
}

void replace_numeric_entities(std::string& text) {
    std::string replaced;
    std::string_view rest = text;
    for (std::size_t at = 0; (at = rest.find("&#")) != std::string_view::npos;) {
        replaced += rest.substr(0, at);
        rest.remove_prefix(at);
        const bool hex = rest.starts_with("&#x");
        const char* end = rest.data() + rest.size();
        u16 code = 0;
        const char* stop =
            std::from_chars(rest.data() + (hex ? 3 : 2), end, code, hex ? 16 : 10).ptr;
        const bool is_entity = code >= ' ' && code < 0xD800 && stop != end && *stop == ';';
        replaced += is_entity ? encode_utf8(std::u32string(1, code)) : "&#";
        rest.remove_prefix(is_entity ? stop + 1 - rest.data() : 2);
    }
    text = replaced.append(rest);
}

void replace_entities(std::string& text) {
    constexpr std::pair<std::string_view, std::string_view> entities[] = {
        {"&quot;", "\""}, {"&lt;", "<"},    {"&gt;", ">"},   {"&nbsp;", " "},  {"&apos;", "'"},
        {"&ldquo;", "“"}, {"&rdquo;", "”"}, {"&uarr;", "^"}, {"&pound;", "£"}, {"&copy;", "©"}};
    replace_numeric_entities(text);
    for (const auto& [entity, character] : entities)
        boost::replace_all(text, entity, character);
    boost::replace_all(text, "&amp;", "&");
}

std::string plain_line(const std::u32string& line) {
    constexpr char32_t full_width_offset = 0xFEE0;
    // Curly quotes in a string that has straight ones are part of its text.
    const bool straight_pairs = std::ranges::count(line, U'"') % 2 == 0;
    bool in_straight = false;
    bool in_curly = false;
    std::string plain;
    for (const char32_t character : line) {
        const bool after_digit = !plain.empty() && plain.back() >= '0' && plain.back() <= '9';
        in_straight = in_straight != (character == U'"');
        if (curly_quotes.find(character) != std::u32string_view::npos) {
            const bool quoted = in_straight && straight_pairs;
            plain += quoted ? '\'' : '"';
            in_curly = in_curly != !quoted;
        } else if ((character == U'Ø' || character == U'∅') &&
                   (after_digit || in_straight == in_curly)) {
            plain += '0'; // as magazines print it
        } else if (character >= U'！' && character <= U'～') {
            plain += static_cast<char>(character - full_width_offset);
        } else if (const Respelling* mark = character < ' ' || character > '~'
                                                ? respelling_of(punctuation, character)
                                                : nullptr) {
            plain += mark->plain;
        } else {
            plain += encode_utf8({&character, 1});
        }
    }
    return plain;
}

} // namespace typography
} // namespace

std::string plain_listing_text(ByteView contents, bool raw_bytes) {
    using namespace typography;
    std::string text = decode_text(contents);
    drop_padding(text);
    if (!is_utf8(text) && (!raw_bytes || has_windows_punctuation(text)))
        text = decode_code_page(text, "CP1252");
    if (is_html(text))
        text = without_tags(text);
    replace_entities(text);

    std::string plain;
    for (const std::string_view line : split_lines(text))
        plain.append(is_utf8(line) ? plain_line(decode_utf8(line)) : std::string(line)) += '\n';
    return plain;
}

std::string with_plain_letters(std::string_view text, std::u32string_view own) {
    std::string plain;
    for (const char32_t character : decode_utf8(text)) {
        if (character == '\t' || (character >= ' ' && character <= '~') ||
            own.find(character) != std::u32string_view::npos)
            plain += encode_utf8({&character, 1});
        else if (const auto* letter = typography::respelling_of(typography::letters, character))
            plain += letter->plain;
        else
            plain += '?';
    }
    return plain;
}

} // namespace wirewrap
