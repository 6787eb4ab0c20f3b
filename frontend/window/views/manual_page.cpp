#include "frontend/window/views/manual_page.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

using ManualBlock = ManualPage::Block;

/// Without the marks of code, emphasis and links, and without pictures.
std::string without_markup(std::string_view text) {
    std::string plain;
    bool in_code = false;
    while (!text.empty()) {
        std::size_t used = 1;
        if (text.starts_with('`')) {
            in_code = !in_code;
        } else if (text.starts_with("\\|")) {
            plain += '|';
            used = 2;
        } else if (in_code) {
            plain += text.front();
        } else if (text.starts_with("**")) {
            used = 2;
        } else if (text.starts_with("![") || text.starts_with("](")) {
            used = std::min(text.find(')'), text.size() - 1) + 1;
        } else if (!text.starts_with('[') || text.find("](") != text.find(']')) {
            plain += text.front();
        }
        text.remove_prefix(used);
    }
    return std::string(trim_spaces(plain));
}

std::vector<std::string> table_cells(std::string_view line) {
    std::vector<std::string> cells;
    for (std::size_t start = 1, end = 1; end < line.size(); ++end) {
        if (line[end] == '|' && line[end - 1] != '\\') {
            cells.push_back(without_markup(line.substr(start, end - start)));
            start = end + 1;
        }
    }
    return cells;
}

bool starts_numbered_item(std::string_view line) {
    const std::size_t digits = line.find_first_not_of("0123456789");
    return digits > 0 && digits != std::string::npos && line.substr(digits).starts_with(". ");
}

/// `continues` is false after a blank line.
void add_manual_line(std::vector<ManualBlock>& blocks, std::string_view line, bool continues) {
    using enum ManualBlock::Kind;
    const auto follows = [&](ManualBlock::Kind kind) {
        return continues && !blocks.empty() && blocks.back().kind == kind;
    };
    if (line.starts_with('#')) {
        blocks.push_back({heading, std::string(line.substr(line.find(' ') + 1))});
    } else if (line.starts_with('|')) {
        if (!follows(table))
            blocks.push_back({table});
        if (line.find_first_not_of("|-: ") != std::string::npos)
            blocks.back().rows.push_back(table_cells(line));
    } else if (line.starts_with("- ")) {
        blocks.push_back({item, std::string(line.substr(2))});
    } else if ((follows(paragraph) || follows(item)) && !starts_numbered_item(line)) {
        blocks.back().text.append(" ").append(line);
    } else {
        blocks.push_back({paragraph, std::string(line)});
    }
}

} // namespace

ManualPage ManualPage::parse(std::string_view markdown) {
    ManualPage page;
    bool in_code = false;
    bool continues = false;
    for (const std::string_view line : split_lines(markdown)) {
        const std::string_view trimmed = trim_spaces(line);
        if (trimmed.starts_with("```")) {
            in_code = !in_code;
            if (in_code)
                page.blocks.push_back({Block::Kind::code});
        } else if (in_code) {
            page.blocks.back().text.append(line).append("\n");
        } else if (!trimmed.empty() && !trimmed.starts_with("<!--")) {
            add_manual_line(page.blocks, trimmed, continues);
        }
        continues = !trimmed.empty();
    }
    for (Block& block : page.blocks)
        if (block.kind != Block::Kind::code)
            block.text = without_markup(block.text);
    std::erase_if(page.blocks,
                  [](const Block& block) { return block.text.empty() && block.rows.empty(); });
    if (!page.blocks.empty())
        page.title = page.blocks.front().text;
    return page;
}

std::vector<ManualPage> read_manual(const std::filesystem::path& folder) {
    std::vector<ManualPage> pages;
    std::string first;
    std::error_code missing;
    for (const auto& file : std::filesystem::recursive_directory_iterator(folder, missing)) {
        if (file.path().extension() != ".md")
            continue;
        pages.push_back(ManualPage::parse(read_text_file(file.path())));
        if (file.path().stem() == "window")
            first = pages.back().title;
    }
    std::ranges::sort(pages, {}, [&](const ManualPage& page) {
        return std::pair(page.title != first, lower_case(page.title));
    });
    return pages;
}

} // namespace wirewrap
