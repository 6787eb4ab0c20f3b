#pragma once

#include "components/core/utf8.hpp"

namespace wirewrap {

/// What each code of a screen reads as, for `screen` and `expect`.
class CharacterSet {
public:
    static constexpr std::string_view parameter_help =
        "What each code shows, from 0, repeated if short; line breaks are skipped. Default: ASCII";

    explicit CharacterSet(std::string_view characters) : characters_(decode_utf8(characters)) {
        std::erase_if(characters_, [](char32_t character) { return character < U' '; });
        if (characters_.empty())
            for (char32_t code = 0; code < 0x80; ++code)
                characters_.push_back(code < U' ' || code == 0x7F ? U' ' : code);
    }

    char32_t operator[](std::size_t code) const { return characters_[code % characters_.size()]; }

private:
    std::u32string characters_;
};

} // namespace wirewrap
