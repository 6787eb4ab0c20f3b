#include "components/host/text.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/utf8.hpp"

#include <algorithm>
#include <iconv.h>
#include <memory>
#include <optional>

namespace wirewrap {
namespace {

enum class Utf16Order : u8 { little, big };

constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_surrogate(char32_t code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

/// Without a byte-order mark, text that starts with two ASCII characters gives itself away.
std::optional<Utf16Order> utf16_order(ByteView bytes) {
    const auto starts_as_ascii = [bytes](std::size_t low, std::size_t high) {
        return bytes.size() >= 4 && bytes[low] != 0 && bytes[high] == 0 && bytes[low + 2] != 0 &&
               bytes[high + 2] == 0;
    };
    if (has_signature(bytes, "\xFF\xFE") || starts_as_ascii(0, 1)) {
        return Utf16Order::little;
    }
    if (has_signature(bytes, "\xFE\xFF") || starts_as_ascii(1, 0)) {
        return Utf16Order::big;
    }
    return std::nullopt;
}

std::string utf16_to_utf8(ByteView bytes, Utf16Order order) {
    const std::size_t units = bytes.size() / 2;
    const auto unit = [&](std::size_t i) -> char32_t {
        return order == Utf16Order::little ? word_at(bytes, 2 * i)
                                           : make_word(bytes[2 * i], bytes[2 * i + 1]);
    };
    std::u32string text;
    for (std::size_t i = 0; i < units; ++i) {
        char32_t code = unit(i);
        if ((code & 0xFC00) == 0xD800 && i + 1 < units && (unit(i + 1) & 0xFC00) == 0xDC00) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(++i) & 0x3FF));
        }
        text += is_surrogate(code) ? replacement_character : code;
    }
    return encode_utf8(text);
}

/// How many bytes the first character takes, or 0 if it is malformed or controls a terminal.
std::size_t printable_character_size(std::string_view text) {
    const u8 lead = text[0];
    if (lead < 0x80) {
        return lead >= ' ' && lead <= '~' ? 1 : 0;
    }
    const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead > 0xF4 || text.size() < size) {
        return 0;
    }
    char32_t code = lead & (0x7F >> size);
    for (const u8 byte : text.substr(1, size - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (byte & 0x3F);
    }
    // The lowest two-byte codes are controls as well.
    constexpr char32_t lowest[] = {0, 0, 0xA0, 0x800, 0x10000};
    const bool reorders_text =
        (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    const bool valid = code >= lowest[size] && code <= 0x10FFFF && !is_surrogate(code);
    return valid && !reorders_text ? size : 0;
}

std::string shift_letters(std::string_view text, char from, char to) {
    std::string shifted(text);
    for (char& c : shifted) {
        if (c >= from && c <= from + ('z' - 'a')) {
            c = static_cast<char>(c - from + to);
        }
    }
    return shifted;
}

} // namespace

std::string decode_text(ByteView bytes) {
    const auto order = utf16_order(bytes);
    const std::string converted = order ? utf16_to_utf8(bytes, *order) : std::string();
    std::string_view source = order ? converted : as_text(bytes);

    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    if (source.starts_with(byte_order_mark)) {
        source.remove_prefix(byte_order_mark.size());
    }
    while (source.ends_with('\x1A')) {
        source.remove_suffix(1);
    }

    std::string text;
    text.reserve(source.size());
    char previous = 0;
    for (const char c : source) {
        if (c != '\n' || previous != '\r') {
            text += c == '\r' ? '\n' : c;
        }
        previous = c;
    }
    return text;
}

bool is_utf8(std::string_view text) {
    return encode_utf8(decode_utf8(text)) == text;
}

std::string decode_code_page(std::string_view text, const char* code_page) {
    iconv_t opened = iconv_open("UTF-8", code_page);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw Error("this system cannot read the code page {}", code_page);
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string decoded;
    for (char byte : text) {
        char character[4];
        char* in = &byte;
        char* out = character;
        std::size_t in_left = 1;
        std::size_t out_left = sizeof character;
        iconv(converter.get(), &in, &in_left, &out, &out_left);
        decoded += out != character ? std::string(character, out)
                                    : encode_utf8({&replacement_character, 1});
    }
    return decoded;
}

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
    }
    return lines;
}

std::string_view trim_spaces(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}

std::string lower_case(std::string_view text) {
    return shift_letters(text, 'A', 'a');
}

std::string upper_case(std::string_view text) {
    return shift_letters(text, 'a', 'A');
}

std::string printable_name(ByteView field) {
    std::string name(field.begin(), std::ranges::find(field, 0));
    std::ranges::replace_if(
        name, [](u8 byte) { return byte < ' ' || byte > '~'; }, '?');
    return std::string(trim_spaces(name));
}

std::string printable_text(std::string_view text) {
    std::string printable;
    while (!text.empty()) {
        const std::size_t size = printable_character_size(text);
        printable += size > 0 ? text.substr(0, size) : "?";
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return printable;
}

std::string safe_file_name(std::string_view name) {
    constexpr std::size_t longest = 200;
    constexpr std::string_view reserved = "/\\:*?\"<>|";
    std::string safe = printable_text(trim_spaces(name).substr(0, longest));
    std::ranges::replace_if(
        safe, [&](char c) { return reserved.find(c) != std::string_view::npos; }, '_');
    if (safe.empty() || safe[0] == '.' || safe[0] == '-' || safe[0] == '~') {
        safe.replace(0, 1, "_");
    }
    return safe;
}

std::string extension_of(std::string_view file_name) {
    const std::size_t dot = file_name.find_last_of("./");
    if (dot == std::string_view::npos || file_name[dot] != '.') {
        return {};
    }
    return lower_case(file_name.substr(dot));
}

} // namespace wirewrap
