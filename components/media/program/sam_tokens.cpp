#include "components/media/program/sam_tokens.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/utf8.hpp"
#include "components/host/text.hpp"
#include "components/media/program/typography.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

namespace wirewrap {
namespace {
namespace sam_tokens {

// From the Technical Manual's "Keyword Codes". An empty name is an unused code.
// clang-format off
constexpr u8 function_prefix = 0xFF;
constexpr u8 first_function = 0x3B;
constexpr std::string_view functions[] = {
    "PI", "RND", "POINT", "FREE", "LENGTH", "ITEM", "ATTR", "FN", "BIN", "XMOUSE", "YMOUSE", "XPEN",
    "YPEN", "RAMTOP", "", "INSTR", "INKEY$", "SCREEN$", "MEM$", "", "PATH$", "STRING$", "", "",
    "SIN", "COS", "TAN", "ASN", "ACS", "ATN", "LN", "EXP", "ABS", "SGN", "SQR", "INT", "USR", "IN",
    "PEEK", "DPEEK", "DVAR", "SVAR", "BUTTON", "EOF", "PTR", "", "UDG", "", "LEN", "CODE", "VAL$",
    "VAL", "TRUNC$", "CHR$", "STR$", "BIN$", "HEX$", "USR$", "", "NOT", "", "", "",
    "MOD", "DIV", "BOR", "", "BAND", "OR", "AND", "<>", "<=", ">="};

constexpr u8 first_command = 0x85;
constexpr std::string_view commands[] = {
    "USING", "WRITE", "AT", "TAB", "OFF", "WHILE", "UNTIL", "LINE", "THEN", "TO", "STEP",
    "DIR", "FORMAT", "ERASE", "MOVE", "SAVE", "LOAD", "MERGE", "VERIFY",
    "OPEN", "CLOSE", "CIRCLE", "PLOT", "LET", "BLITZ", "BORDER", "CLS",
    "PALETTE", "PEN", "PAPER", "FLASH", "BRIGHT", "INVERSE", "OVER", "FATPIX",
    "CSIZE", "BLOCKS", "MODE", "GRAB", "PUT", "BEEP", "SOUND", "NEW",
    "RUN", "STOP", "CONTINUE", "CLEAR", "GO TO", "GO SUB", "RETURN", "REM",
    "READ", "DATA", "RESTORE", "PRINT", "LPRINT", "LIST", "LLIST", "DUMP",
    "FOR", "NEXT", "PAUSE", "DRAW", "DEFAULT", "DIM", "INPUT", "RANDOMIZE",
    "DEF FN", "DEF KEYCODE", "DEF PROC", "END PROC", "RENUM", "DELETE", "REF", "COPY",
    "", "KEYIN", "LOCAL", "LOOP IF", "DO", "LOOP", "EXIT IF", "IF",
    "IF", "ELSE", "ELSE", "END IF", "KEY", "ON ERROR", "ON", "GET",
    "OUT", "POKE", "DPOKE", "RENAME", "CALL", "ROLL", "SCROLL", "SCREEN",
    "DISPLAY", "BOOT", "LABEL", "FILL", "WINDOW", "AUTO", "POP", "RECORD",
    "DEVICE", "PROTECT", "HIDE", "ZAP", "POW", "BOOM", "ZOOM"};
// clang-format on

enum Function : u8 { fn = 0x42, bin = 0x43, first_with_operand = 0x53, first_sign = 0x81 };
enum Command : u8 {
    then = 0x8D,
    pen = 0xA1,
    rem = 0xB7,
    def_fn = 0xC8,
    def_keycode = 0xC9,
    long_if = 0xD7,
    short_if = 0xD8,
    long_else = 0xD9,
    short_else = 0xDA,
    on_error = 0xDD,
};

/// Five hidden bytes follow it: a number, or a place for what RUN works out.
constexpr u8 hidden_mark = 0x0E;
constexpr std::size_t hidden_size = 5;
constexpr u8 procedure_filler = 0xFD;
constexpr u8 function_filler = 0xFE;

/// Where the SAM's characters are not ASCII's.
constexpr std::pair<char32_t, u8> own_characters[] = {{U'£', 0x60}, {U'©', 0x7F}};
/// In the order of their codes, from 80.
constexpr std::u32string_view block_graphics = U" ▝▘▀▗▐▚▜▖▞▌▛▄▟▙█";

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_letter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

bool is_name_part(char c) {
    return is_letter(c) || is_digit(c) || c == '_';
}

struct Keyword {
    bool is_function = false;
    u8 code = 0;
    /// How much text it takes.
    std::size_t size = 0;
};

/// The space in GO TO may be left out. A keyword that runs on into a name is part of that name.
std::size_t match(std::string_view text, std::string_view keyword) {
    std::size_t size = 0;
    for (const char wanted : keyword) {
        const char found = size < text.size() ? text[size] : '\0';
        if ((is_letter(found) ? found & ~0x20 : found) == wanted)
            ++size;
        else if (wanted != ' ')
            return 0;
    }
    const char next = size < text.size() ? text[size] : '\0';
    const bool runs_on = is_letter(next) || next == '_' || next == '$';
    return size > 0 && is_letter(keyword.back()) && runs_on ? 0 : size;
}

std::optional<Keyword> keyword_at(std::string_view text) {
    Keyword best{false, pen, match(text, "INK")};
    for (std::size_t i = 0; i < std::size(functions); ++i)
        if (const std::size_t size = match(text, functions[i]); size > best.size)
            best = {true, low_byte(first_function + i), size};
    for (std::size_t i = 0; i < std::size(commands); ++i)
        if (const std::size_t size = match(text, commands[i]); size > best.size)
            best = {false, low_byte(first_command + i), size};
    return best.size > 0 ? std::optional(best) : std::nullopt;
}

std::optional<u8> escape_at(std::string_view text) {
    constexpr std::size_t size = 4;
    u8 byte = 0;
    if (text.size() >= size && text[0] == '{' && text[size - 1] == '}' &&
        std::from_chars(&text[1], &text[size - 1], byte, 16).ptr == &text[size - 1])
        return byte;
    return std::nullopt;
}

u8 code_of(char32_t character) {
    constexpr u8 first_graphic = 0x80;
    for (const auto& [own, code] : own_characters)
        if (own == character)
            return code;
    if (character == '\t' || (character >= ' ' && character <= '~'))
        return character == '\t' ? ' ' : low_byte(character);
    if (const std::size_t index = block_graphics.find(character);
        index != std::u32string_view::npos)
        return low_byte(first_graphic + index);
    throw Error("the SAM has no character '{}'; write its graphics as {{80}} to {{FF}}",
                printable_text(encode_utf8({&character, 1})));
}

/// 00 00, the word and 00 for a small whole number; otherwise an exponent and 32 bits of mantissa,
/// whose top bit is the sign.
Bytes hidden_number(double value, bool whole) {
    constexpr int bias = 0x80;
    if (value == 0 || (whole && value <= 0xFFFF)) {
        const auto word = static_cast<u16>(value);
        return {hidden_mark, 0, 0, low_byte(word), high_byte(word), 0};
    }
    int exponent = 0;
    u64 mantissa = std::isfinite(value) ? std::llround(std::frexp(value, &exponent) * 0x1p32) : 0;
    exponent += static_cast<int>(mantissa >> 32);
    mantissa >>= mantissa >> 32;
    if (mantissa == 0 || exponent + bias > 0xFF)
        throw Error("a number is too large for the SAM");
    if (exponent + bias < 1)
        return hidden_number(0, true);
    const auto bits = static_cast<u32>(mantissa & 0x7FFF'FFFF);
    return {hidden_mark,          low_byte(exponent + bias), high_byte(bits >> 16),
            low_byte(bits >> 16), high_byte(bits),           low_byte(bits)};
}

class Tokeniser {
public:
    explicit Tokeniser(std::string_view text) : rest_(text) {}

    Bytes run() && {
        while (!rest_.empty())
            step();
        return std::move(stored_);
    }

private:
    char peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }

    void step() {
        const char c = peek();
        if (const std::optional<u8> byte = escape_at(rest_)) {
            // Colour codes may come before a statement; a DOS's own keywords start one.
            at_statement_ = at_statement_ && *byte < ' ';
            in_name_ = false;
            copy_character();
        } else if (const auto keyword =
                       is_letter(c) || c == '<' || c == '>' ? keyword_at(rest_) : std::nullopt) {
            take_keyword(*keyword);
        } else if (is_letter(c) || (in_name_ && is_name_part(c))) {
            take_name();
        } else if (is_digit(c) || (c == '.' && is_digit(peek(1)))) {
            take_decimal();
        } else if (c == ' ' || c == '\t') {
            copy_character();
        } else {
            take_sign(c);
        }
    }

    void copy_character() {
        if (const std::optional<u8> byte = escape_at(rest_)) {
            stored_.push_back(*byte);
            hidden_end_ = stored_.size();
            rest_.remove_prefix(4);
            return;
        }
        const auto is_tail = [](u8 byte) { return (byte & 0xC0) == 0x80; };
        const std::size_t size =
            std::find_if_not(rest_.begin() + 1, rest_.end(), is_tail) - rest_.begin();
        stored_.push_back(code_of(decode_utf8(rest_.substr(0, size)).front()));
        rest_.remove_prefix(size);
    }

    std::string_view copy_while(std::string_view allowed) {
        const std::string_view text = rest_.substr(0, rest_.find_first_not_of(allowed));
        append_bytes(stored_, as_bytes(text));
        rest_.remove_prefix(text.size());
        return text;
    }

    void copy_whole_name() {
        while (is_name_part(peek()))
            copy_character();
        if (peek() == '$')
            copy_character();
    }

    void hide(ByteView bytes) {
        if (!defines_key_)
            append_bytes(stored_, bytes);
        hidden_end_ = stored_.size();
    }

    void hide_address(u8 filler) { hide(Bytes{hidden_mark, filler, filler, filler, 0, 0}); }

    void take_sign(char sign) {
        copy_character();
        in_name_ = false;
        at_statement_ = sign == ':';
        if (sign == '"') {
            while (!rest_.empty() && peek() != '"')
                copy_character();
            if (!rest_.empty())
                copy_character();
        } else if (sign == '&') {
            take_digits("0123456789ABCDEFabcdef ", 16);
        } else if (sign == ':') {
            // The rest of the line is then the text that the key types.
            defines_key_ = defines_key_ || awaits_key_text_;
            open_if_.reset();
        } else if (sign == ',') {
            awaits_key_text_ = false;
        }
    }

    /// A name that starts a statement calls a procedure. Any other may have spaces in it, and a
    /// keyword may start after any of those or any digit.
    void take_name() {
        if (std::exchange(at_statement_, false)) {
            copy_whole_name();
            hide_address(procedure_filler);
            return;
        }
        in_name_ = true;
        do {
            copy_character();
        } while (!is_digit(static_cast<char>(stored_.back())) &&
                 (is_letter(peek()) || peek() == '_'));
    }

    void take_keyword(Keyword keyword) {
        const bool after_space = !stored_.empty() && stored_.back() == ' ' &&
                                 stored_.size() > kept_ && stored_.size() > hidden_end_;
        rest_.remove_prefix(keyword.size + (peek(keyword.size) == ' ' ? 1 : 0));
        in_name_ = false;
        at_statement_ = false;
        if (keyword.is_function) {
            stored_.insert(stored_.end(), {function_prefix, keyword.code});
            follow_function(keyword.code);
        } else {
            // LIST puts the space back.
            stored_.resize(stored_.size() - (after_space ? 1 : 0));
            take_command(keyword.code);
        }
        kept_ = stored_.size();
    }

    void follow_function(u8 code) {
        if (code == bin) {
            take_digits("01 ", 2);
        } else if (code == fn) {
            copy_while(" ");
            copy_whole_name();
            hide_address(function_filler);
        }
    }

    /// An IF with THEN, or after a long ELSE, is short; and so is the ELSE of a short IF.
    void take_command(u8 code) {
        if (code == long_if) {
            const bool after_else = last_command_ == long_else && stored_.size() == kept_;
            open_if_ = stored_.size();
            short_else_due_ = false;
            code = after_else ? short_if : long_if;
        } else if (code == then && open_if_) {
            stored_[*std::exchange(open_if_, std::nullopt)] = short_if;
            short_else_due_ = true;
        } else if (code == long_else && short_else_due_) {
            code = short_else;
        }
        stored_.push_back(code);
        last_command_ = code;
        at_statement_ = code == then || code == long_else || code == short_else || code == on_error;
        awaits_key_text_ = code == def_keycode;
        if (code == def_fn)
            take_parameters();
        if (code == rem)
            take_remark();
    }

    void take_remark() {
        const std::string text = with_plain_letters(rest_, U"£©" + std::u32string(block_graphics));
        for (rest_ = text; !rest_.empty();)
            copy_character();
        rest_ = {};
    }

    /// Each is followed by room for its value.
    void take_parameters() {
        copy_while(" ");
        copy_whole_name();
        copy_while(" ");
        while (peek() == '(' || peek() == ',') {
            copy_character();
            copy_while(" ");
            if (!is_letter(peek()))
                break;
            copy_whole_name();
            hide(hidden_number(0, true));
            copy_while(" ");
        }
    }

    /// Spaces may part the digits, but not take in the first letters of a keyword.
    void take_digits(std::string_view digits, int base) {
        double value = 0;
        for (bool spaced = false; digits.find(peek()) != std::string_view::npos;) {
            if (at_space_before_command() || (spaced && keyword_at(rest_)))
                break;
            spaced = peek() == ' ';
            if (int digit = 0;
                std::from_chars(rest_.data(), rest_.data() + 1, digit, base).ec == std::errc{})
                value = value * base + digit;
            copy_character();
        }
        hide(hidden_number(value, true));
    }

    void take_decimal() {
        constexpr std::string_view digits = "0123456789";
        const char* first = rest_.data();
        bool whole = true;
        bool ends_in_fraction = false;
        copy_while(digits);
        if (peek() == '.') {
            copy_character();
            whole = copy_while(digits).find_first_not_of('0') == std::string_view::npos;
            ends_in_fraction = true;
        }
        const bool has_sign = peek(1) == '+' || peek(1) == '-';
        if ((peek() | 0x20) == 'e' && is_digit(peek(has_sign ? 2 : 1))) {
            whole = whole && peek(1) != '-';
            ends_in_fraction = false;
            copy_character();
            copy_while("+-");
            copy_while(digits);
        }
        double value = 0;
        if (std::from_chars(first, rest_.data(), value).ec != std::errc{})
            throw Error("a number is too large or too small for the SAM");
        // The ROM hides a fraction's value after the spaces that follow it.
        while (ends_in_fraction && peek() == ' ' && !at_space_before_command())
            copy_character();
        hide(hidden_number(value, whole));
        at_statement_ = false;
    }

    bool at_space_before_command() const {
        const auto next = peek() == ' ' ? keyword_at(rest_.substr(1)) : std::nullopt;
        return next && !next->is_function;
    }

    std::string_view rest_;
    Bytes stored_;
    std::size_t kept_ = 0;       // the size of `stored_` after the last keyword
    std::size_t hidden_end_ = 0; // and after the last escape or hidden bytes
    std::optional<std::size_t> open_if_;
    u8 last_command_ = 0;
    bool at_statement_ = true;
    bool in_name_ = false;
    bool short_else_due_ = false;
    bool awaits_key_text_ = false;
    bool defines_key_ = false;
};

std::string_view name_in(std::span<const std::string_view> names, u8 first, u8 code) {
    const std::size_t index = code - first;
    return code >= first && index < names.size() ? names[index] : "";
}

/// Lists a line, with the spaces around keywords that tokenising takes away again.
class Lister {
public:
    explicit Lister(ByteView stored) : rest_(stored) {}

    std::string run() && {
        while (!rest_.empty())
            step();
        // Editors drop a space at the end of a line, so we do too.
        text_.erase(text_.find_last_not_of(' ') + 1);
        return std::move(text_);
    }

private:
    void step() {
        const u8 byte = rest_[0];
        const bool literal = quoted_ || remark_;
        const std::string_view command = name_in(commands, first_command, byte);
        const std::string_view function = byte == function_prefix && rest_.size() > 1
                                              ? name_in(functions, first_function, rest_[1])
                                              : "";
        if (!literal && byte == hidden_mark && rest_.size() > hidden_size) {
            rest_ = rest_.subspan(1 + hidden_size);
        } else if (!literal && !command.empty()) {
            remark_ = byte == rem;
            add_keyword(command, 1, true);
        } else if (!literal && !function.empty()) {
            add_keyword(function, 2, rest_[1] >= first_with_operand && rest_[1] < first_sign);
        } else if (!literal && rest_.size() > 1 &&
                   (byte == function_prefix || is_colour_code(byte))) {
            add_escapes(2);
        } else {
            add_character(byte);
        }
    }

    /// PEN, PAPER, FLASH, BRIGHT, INVERSE and OVER, each with a value.
    static bool is_colour_code(u8 byte) { return byte >= 0x10 && byte <= 0x15; }

    void add_keyword(std::string_view name, std::size_t size, bool spaced) {
        const char before = text_.empty() ? '\0' : text_.back();
        if (!text_.empty() && text_.size() != spaced_at_ &&
            (size == 1 || (is_letter(name[0]) && (is_letter(before) || before == '_'))))
            text_ += ' ';
        text_ += name;
        rest_ = rest_.subspan(size);
        const char next = rest_.empty() ? '\0' : static_cast<char>(rest_[0]);
        const bool would_join = is_letter(name[0]) && (is_name_part(next) || next == '$' ||
                                                       next == static_cast<char>(function_prefix));
        if (next == ' ' || would_join || (spaced && next != ':' && next != ')' && next != ';') ||
            (remark_ && next == ':')) {
            text_ += ' ';
            spaced_at_ = text_.size();
        }
    }

    void add_escapes(std::size_t count) {
        for (const u8 byte : rest_.first(count))
            text_ += fmt::format("{{{:02X}}}", byte);
        rest_ = rest_.subspan(count);
    }

    void add_character(u8 byte) {
        const auto* own = std::ranges::find(own_characters, byte, &std::pair<char32_t, u8>::second);
        // Neither an escape nor one of HTML's entities may arise by chance.
        const bool misleads = escape_at(as_text(rest_)) ||
                              (byte == '&' && (quoted_ || remark_) && rest_.size() > 1 &&
                               (rest_[1] == '#' || (rest_[1] >= 'a' && rest_[1] <= 'z')));
        if (own == std::end(own_characters) && (byte < ' ' || byte > '~' || misleads))
            return add_escapes(1);
        text_ += own != std::end(own_characters) ? encode_utf8({&own->first, 1})
                                                 : std::string(1, static_cast<char>(byte));
        quoted_ = quoted_ != (byte == '"');
        rest_ = rest_.subspan(1);
    }

    ByteView rest_;
    std::string text_;
    std::size_t spaced_at_ = 0; // the size of `text_` after the last space that a keyword added
    bool quoted_ = false;
    bool remark_ = false;
};

} // namespace sam_tokens
} // namespace

Bytes tokenise_sam_line(std::string_view text) {
    return sam_tokens::Tokeniser(text).run();
}

std::string detokenise_sam_line(ByteView stored) {
    return sam_tokens::Lister(stored).run();
}

int count_sam_statements(std::string_view text) {
    constexpr std::string_view telltale[] = {
        "PALETTE",  "PEN",    "INK",   "PAPER",    "BORDER", "CSIZE", "PLOT",
        "CIRCLE",   "PAUSE",  "BEEP",  "DPOKE",    "LABEL",  "LOOP",  "DEF PROC",
        "END PROC", "END IF", "CLS #", "PRINT AT", "ZAP",    "BOOM",  "ZOOM",
        "SCROLL",   "FATPIX", "CALL",  "DO"};
    int count = 0;
    bool quoted = false;
    bool at_statement = true;
    for (; !text.empty(); text.remove_prefix(1)) {
        if (at_statement && (sam_tokens::match(text, "REM") > 0 || text[0] == '\''))
            break;
        for (const std::string_view keyword :
             at_statement ? std::span(telltale) : std::span(telltale).first(0)) {
            const std::size_t size = sam_tokens::match(text, keyword);
            const std::string_view after = trim_spaces(text.substr(size));
            // Elsewhere such a word may name a variable.
            const std::size_t name_end = after.find_first_not_of("0123456789");
            const bool assigned = name_end != std::string_view::npos &&
                                  (after[name_end] == '=' || after[name_end] == '(');
            count += size > 0 && !assigned ? 1 : 0;
        }
        quoted = quoted != (text[0] == '"');
        at_statement = !quoted && (text[0] == ':' || (at_statement && text[0] == ' '));
    }
    return count;
}

} // namespace wirewrap
