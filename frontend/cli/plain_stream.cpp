#include "frontend/cli/plain_stream.hpp"

#include "components/host/text.hpp"

#include <bit>

namespace wirewrap {

namespace {

/// How many bytes at the end start a character that is not yet whole.
std::size_t unfinished_utf8_size(std::string_view text) {
    constexpr std::size_t longest_character = 4;
    for (std::size_t size = 1; size < longest_character && size <= text.size(); ++size) {
        const auto announced =
            static_cast<std::size_t>(std::countl_one(static_cast<u8>(text[text.size() - size])));
        if (announced != 1)
            return announced > size ? size : 0;
    }
    return 0;
}

} // namespace

int PlainStream::overflow(int character) {
    const auto byte = static_cast<char>(character);
    return character == EOF || xsputn(&byte, 1) == 1 ? 0 : EOF;
}

std::streamsize PlainStream::xsputn(const char* text, std::streamsize size) {
    unfinished_.append(text, size);
    const std::size_t whole = unfinished_.size() - unfinished_utf8_size(unfinished_);
    for (std::string_view rest(unfinished_.data(), whole); !rest.empty();) {
        const std::size_t end = std::min(rest.find_first_of("\n\t"), rest.size());
        target_ << printable_text(rest.substr(0, end)) << rest.substr(end, 1);
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    unfinished_.erase(0, whole);
    return target_ ? size : 0;
}

int PlainStream::sync() {
    return target_.flush() ? 0 : -1;
}

} // namespace wirewrap
