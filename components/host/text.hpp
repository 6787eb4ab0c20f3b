#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

/// Text from any editor as UTF-8 with '\n' line ends: drops a byte-order mark and a closing
/// Ctrl-Z, converts UTF-16 of either order, and turns CRLF and CR into LF.
std::string decode_text(ByteView bytes);

bool is_utf8(std::string_view text);

/// Text in a code page such as "CP437" or "CP1252", as UTF-8. A byte with no meaning becomes
/// U+FFFD.
std::string decode_code_page(std::string_view text, const char* code_page);

/// The lines of decoded text, without their line ends. They point into `text`.
std::vector<std::string_view> split_lines(std::string_view text);

/// Without spaces and tabs at either end.
std::string_view trim_spaces(std::string_view text);

/// Changes the case of ASCII letters only.
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

/// A name field of an old file: stops at 00, trims spaces, and shows all but printable ASCII as
/// '?'.
std::string printable_name(ByteView field);

/// UTF-8 that is safe on a terminal: control codes and malformed sequences become '?'.
std::string printable_text(std::string_view text);

/// One harmless path component: never empty, hidden, an option, or a way out of its folder.
std::string safe_file_name(std::string_view name);

/// The end of a file name in lower case, with its dot: ".dsk". Empty if there is none.
std::string extension_of(std::string_view file_name);

} // namespace wirewrap
