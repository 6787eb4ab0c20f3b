#include "components/media/program/vz_tokens.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/utf8.hpp"
#include "components/host/text.hpp"
#include "components/media/program/typography.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <ranges>

namespace wirewrap {
namespace {
namespace vz_tokens {

constexpr u8 first_token = 0x80;
/// Those in braces have no name in the ROM's table; they are the TRS-80's Level II names.
// clang-format off
constexpr std::string_view keywords[] = {
    "END",      "FOR",      "RESET",    "SET",      "CLS",       "{CMD}",   "{RANDOM}", "NEXT",
    "DATA",     "INPUT",    "DIM",      "READ",     "LET",       "GOTO",    "RUN",      "IF",
    "RESTORE",  "GOSUB",    "RETURN",   "REM",      "STOP",      "ELSE",    "COPY",     "COLOR",
    "VERIFY",   "{DEFINT}", "{DEFSNG}", "{DEFDBL}", "CRUN",      "MODE",    "SOUND",    "{RESUME}",
    "OUT",      "{ON}",     "{OPEN}",   "{FIELD}",  "{GET}",     "{PUT}",   "{CLOSE}",  "{LOAD}",
    "{MERGE}",  "{NAME}",   "{KILL}",   "{LSET}",   "{RSET}",    "{SAVE}",  "{SYSTEM}", "LPRINT",
    "{DEF}",    "POKE",     "PRINT",    "CONT",     "LIST",      "LLIST",   "{DELETE}", "{AUTO}",
    "CLEAR",    "CLOAD",    "CSAVE",    "NEW",      "TAB(",      "TO",      "{FN}",     "USING",
    "{VARPTR}", "USR",      "{ERL}",    "{ERR}",    "{STRING$}", "{INSTR}", "POINT",    "{TIME$}",
    "{MEM}",    "INKEY$",   "THEN",     "NOT",      "STEP",      "+",       "-",        "*",
    "/",        "^",        "AND",      "OR",       ">",         "=",       "<",        "SGN",
    "INT",      "ABS",      "{FRE}",    "INP",      "{POS}",     "SQR",     "RND",      "LOG",
    "EXP",      "COS",      "SIN",      "TAN",      "ATN",       "PEEK",    "{CVI}",    "{CVS}",
    "{CVD}",    "{EOF}",    "{LOC}",    "{LOF}",    "{MKI$}",    "{MKS$}",  "{MKD$}",   "{CINT}",
    "{CSNG}",   "{CDBL}",   "{FIX}",    "LEN",      "STR$",      "VAL",     "ASC",      "CHR$",
    "LEFT$",    "RIGHT$",   "MID$"};
// clang-format on

constexpr u8 data_token = 0x88;
constexpr u8 goto_token = 0x8D;
constexpr u8 rem_token = 0x93;

/// A run of text and the bytes that stand for it.
struct Spelling {
    std::string_view text;
    std::string_view stored;
};

/// The first two are how they list, too.
constexpr Spelling special_spellings[] = {{"'", ":\x93\xFB"}, {"ELSE", ":\x95"}, {"?", "\xB2"}};
constexpr std::size_t listed_spellings = 2;
constexpr std::size_t longest_spelling = 9;

/// Keywords are not looked for in a string, a remark or DATA. The stored bytes decide where those
/// are, so an escape has the same effect as what it stands for.
class Context {
public:
    bool literal() const { return quoted_ || remark_ || data_; }
    bool in_remark() const { return remark_; }

    void pass(ByteView stored) {
        for (const u8 byte : stored) {
            quoted_ = quoted_ != (byte == '"');
            remark_ = remark_ || (byte == rem_token && !literal());
            data_ = (data_ && (quoted_ || byte != ':')) || (byte == data_token && !literal());
        }
    }

private:
    bool quoted_ = false;
    bool remark_ = false;
    bool data_ = false;
};

/// The VZ has no lower case, and nothing beyond it.
bool is_plain(u8 character) {
    return character >= ' ' && character <= '_';
}

/// In the order of their codes, from 80.
constexpr std::u32string_view block_graphics = U" ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█";

struct Step {
    std::size_t text_size;
    Bytes stored;
};

/// GOTO alone may have spaces between its letters.
std::optional<Step> read_goto(std::string_view text) {
    std::size_t size = 0;
    for (const char letter : keywords[goto_token - first_token]) {
        size = size > 0 ? text.find_first_not_of(' ', size) : 0;
        if (size >= text.size() || text[size++] != letter) {
            return std::nullopt;
        }
    }
    return Step{size, {goto_token}};
}

std::optional<Step> read_keyword(std::string_view text) {
    for (const auto& [spelling, stored] : special_spellings) {
        if (text.starts_with(spelling)) {
            return Step{spelling.size(), to_bytes(as_bytes(stored))};
        }
    }
    for (std::size_t i = 0; i < std::size(keywords); ++i) {
        if (text[0] == keywords[i][0] && text.starts_with(keywords[i])) {
            return Step{keywords[i].size(), {low_byte(first_token + i)}};
        }
    }
    return read_goto(text);
}

Step read_escape(std::string_view text) {
    constexpr std::size_t size = 4;
    u8 byte = 0;
    if (text.size() >= size && text[size - 1] == '}' &&
        std::from_chars(&text[1], &text[size - 1], byte, 16).ptr == &text[size - 1] && byte != 0) {
        return {size, {byte}};
    }
    if (auto keyword = read_keyword(text)) {
        return *keyword;
    }
    throw Error(
        "'{}' is no escape; write a byte from {{01}} to {{FF}}, or a keyword such as {{ON}}",
        printable_text(text.substr(0, std::min(text.find('}'), longest_spelling) + 1)));
}

/// 0 if the text does not start with an escape.
std::size_t escape_size(std::string_view text) {
    try {
        return read_escape(text).text_size;
    } catch (const Error&) {
        return 0;
    }
}

/// What comes of the start of upper-case text.
Step read_step(std::string_view text, bool literal) {
    if (text[0] == '{') {
        return read_escape(text);
    }
    if (auto keyword = literal ? std::nullopt : read_keyword(text)) {
        return *keyword;
    }
    const u8 character = text[0] == '\t' ? ' ' : text[0];
    if (!is_plain(character)) {
        const auto is_tail = [](u8 byte) { return (byte & 0xC0) == 0x80; };
        const auto end = std::find_if_not(text.begin() + 1, text.end(), is_tail);
        const std::string_view whole(text.begin(), end);
        if (const std::size_t index = block_graphics.find(decode_utf8(whole).front());
            index != std::u32string_view::npos) {
            return {whole.size(), {low_byte(0x80 + index)}};
        }
        throw Error(
            "the VZ has no character '{}'; write graphics and inverse text as {{80}} to {{FF}}",
            printable_text(whole));
    }
    return {1, {character}};
}

/// Part of a stored line, and how LIST would show it: not at all if `text` is empty.
struct Piece {
    ByteView stored;
    std::string_view text;
    bool literal;
};

Piece first_piece(ByteView stored, bool literal) {
    if (!literal) {
        for (const Spelling& special : std::span(special_spellings).first(listed_spellings)) {
            if (has_signature(stored, special.stored)) {
                return {stored.first(special.stored.size()), special.text, literal};
            }
        }
        if (stored[0] >= first_token && stored[0] < first_token + std::size(keywords)) {
            return {stored.first(1), keywords[stored[0] - first_token], literal};
        }
    }
    return {stored.first(1), is_plain(stored[0]) ? as_text(stored.first(1)) : "", literal};
}

/// As much of the text after a piece as could be part of the same keyword.
std::string text_following(const Piece& piece, std::string_view reversed) {
    std::string following;
    for (std::size_t counted = 0;
         counted < longest_spelling && following.size() < reversed.size();) {
        following += reversed.rbegin()[following.size()];
        counted += following.back() != ' ' || piece.text != "G" ? 1 : 0;
    }
    return following;
}

bool reads_back(const Piece& piece, std::string_view following) {
    // Editors drop a space at the end of a line, so we do too.
    if (piece.text.empty() || (piece.text == " " && following.empty())) {
        return false;
    }
    // That would be read as one of HTML's entities.
    if (piece.text == "&" && following.starts_with('#')) {
        return false;
    }
    const Step step = read_step(std::string(piece.text).append(following), piece.literal);
    return step.text_size == piece.text.size() && std::ranges::equal(step.stored, piece.stored);
}

std::string escaped(ByteView stored) {
    std::string text;
    for (const u8 byte : stored) {
        text += fmt::format("{{{:02X}}}", byte);
    }
    return text;
}

/// Other tools write graphics and inverse characters as the bytes that they are, which is not
/// UTF-8.
std::string escape_raw_bytes(std::string_view text) {
    const auto is_high = [](u8 byte) { return byte >= 0x80; };
    if (std::ranges::count_if(printable_text(text), is_high) ==
        std::ranges::count_if(text, is_high)) {
        return std::string(text);
    }
    std::string result;
    for (const u8& byte : as_bytes(text)) {
        result += is_high(byte) ? escaped({&byte, 1}) : std::string(1, static_cast<char>(byte));
    }
    return result;
}

/// No character in a remark is worth refusing a program for.
std::string plain_remark(std::string_view text) {
    std::string plain = upper_case(with_plain_letters(text, block_graphics));
    for (std::size_t at = 0; at < plain.size(); ++at) {
        if (const std::size_t size =
                plain[at] == '{' ? escape_size(std::string_view(plain).substr(at)) : 0) {
            at += size - 1;
        } else if (const std::size_t index = std::string_view("`{|}~").find(plain[at]);
                   index != std::string_view::npos) {
            plain[at] = "'(!)-"[index];
        }
    }
    return plain;
}

} // namespace vz_tokens
} // namespace

Bytes tokenise_vz_line(std::string_view text) {
    const std::string capitals = upper_case(vz_tokens::escape_raw_bytes(text));
    std::string remark;
    Bytes stored;
    vz_tokens::Context context;
    for (std::string_view rest = capitals; !rest.empty();) {
        const vz_tokens::Step step = vz_tokens::read_step(rest, context.literal());
        context.pass(step.stored);
        append_bytes(stored, step.stored);
        rest.remove_prefix(step.text_size);
        if (context.in_remark() && remark.empty()) {
            remark = vz_tokens::plain_remark(rest);
            rest = remark;
        }
    }
    return stored;
}

std::string detokenise_vz_line(ByteView stored) {
    using namespace vz_tokens;
    std::vector<Piece> pieces;
    for (Context context; !stored.empty(); stored = stored.subspan(pieces.back().stored.size())) {
        pieces.push_back(first_piece(stored, context.literal()));
        context.pass(pieces.back().stored);
    }

    // Whether a piece needs escaping depends on what follows it, so the text is built backwards.
    std::string reversed;
    for (const auto& piece : std::views::reverse(pieces)) {
        const std::string following = text_following(piece, reversed);
        const std::string text =
            reads_back(piece, following) ? std::string(piece.text) : escaped(piece.stored);
        reversed.append(text.rbegin(), text.rend());
    }
    return {reversed.rbegin(), reversed.rend()};
}

} // namespace wirewrap
