#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

/// A listing as it was before it was published: without padding or HTML, and with ASCII's quotes,
/// dashes, spaces and signs. Each line keeps its place. Text that is not UTF-8 is taken as Windows'
/// unless `raw_bytes` allows that it is a machine's own, and nothing in it says otherwise.
std::string plain_listing_text(ByteView contents, bool raw_bytes);

/// For a remark: UTF-8 text with its accents dropped, signs such as the copyright mark spelt out,
/// and '?' for whatever else is neither ASCII nor one of the machine's `own` characters.
std::string with_plain_letters(std::string_view text, std::u32string_view own);

} // namespace wirewrap
