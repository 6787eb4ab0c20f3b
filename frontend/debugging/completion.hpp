#pragma once

#include <string>
#include <vector>

namespace wirewrap {

class Session;

struct Completions {
    std::size_t start = 0; ///< where in the line the word that they would replace begins
    std::vector<std::string> words;

    /// As much as all the words agree on.
    std::string common_start() const;
};

/// What the last word of a command line could become: a command, or as the command's usage
/// suggests a keyword, file, slot, part, register or symbol.
Completions complete_line(Session& session, std::string_view line);

} // namespace wirewrap
