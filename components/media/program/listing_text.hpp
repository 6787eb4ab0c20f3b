#pragma once

#include "components/core/bytes.hpp"

#include <functional>
#include <string>

/// What BASIC listings of every dialect have in common: the marks of the web pages, magazines and
/// word processors that they come from.
namespace wirewrap {

struct ListingLine {
    /// Its place in the file, from 1.
    int row = 0;
    /// Trimmed, in UTF-8 but for any raw bytes that the dialect keeps.
    std::string text;
};

struct ListingRules {
    /// Whether a line without a number belongs to the program all the same. May be empty.
    std::function<bool(std::string_view)> is_directive;
    /// Whether bytes that are not UTF-8 may be the machine's own characters, and not Windows'.
    bool raw_bytes = false;
};

/// In any encoding, and perhaps padded.
bool is_text(ByteView contents);

/// Whether the bytes are text that holds a listing. Less will do if the file is `named_as_one`.
bool resembles_listing(ByteView contents, const ListingRules& rules, bool named_as_one = false);

/// The program's lines, with plain quotes, dashes and spaces, and joined where they were wrapped.
/// Titles, commands and comments around them are passed over, and `warnings` says which. Any other
/// line without a number stays, for the caller to refuse.
std::vector<ListingLine> read_listing(ByteView contents, const ListingRules& rules,
                                      std::vector<std::string>& warnings);

/// A file's name without folder or extension, printable and cut to `longest` characters.
std::string program_name_from(std::string_view file_name, std::size_t longest);

} // namespace wirewrap
