#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace wirewrap {

/// A page of the manual, from as much of Markdown as the manual uses.
struct ManualPage {
    struct Block {
        enum class Kind : unsigned char { heading, paragraph, item, code, table };

        Kind kind;
        std::string text;
        std::vector<std::vector<std::string>> rows; ///< of a table; the first is its head
    };

    std::string title;
    std::vector<Block> blocks;

    static ManualPage parse(std::string_view markdown);
};

/// The pages below a folder by title, but the window's first. Throws Error if one cannot be read.
std::vector<ManualPage> read_manual(const std::filesystem::path& folder);

} // namespace wirewrap
