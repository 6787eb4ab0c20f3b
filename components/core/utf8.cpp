#include "components/core/utf8.hpp"

#include <boost/locale/utf.hpp>
#include <iterator>

namespace wirewrap {

namespace utf = boost::locale::utf;

std::u32string decode_utf8(std::string_view text) {
    std::u32string characters;
    for (const char *next = text.data(), *end = next + text.size(); next != end;) {
        const utf::code_point point = utf::utf_traits<char>::decode(next, end);
        characters.push_back(utf::is_valid_codepoint(point) ? point : U'\uFFFD');
    }
    return characters;
}

std::string encode_utf8(std::u32string_view characters) {
    std::string text;
    for (const char32_t character : characters)
        utf::utf_traits<char>::encode(character, std::back_inserter(text));
    return text;
}

} // namespace wirewrap
