#pragma once

#include <string>
#include <vector>

namespace wirewrap {

using TextRows = std::vector<std::vector<std::string>>;

/// A blank line, the heading, and the rows in aligned columns, safe on a terminal. Empty if there
/// are no rows.
std::string text_table(std::string_view heading, const TextRows& rows);

/// The words, with `joint` between them.
std::string joined_words(const std::vector<std::string>& words, std::string_view joint = ", ");

} // namespace wirewrap
