#include "frontend/describe/text_table.hpp"

#include "components/core/utf8.hpp"
#include "components/host/text.hpp"

#include <algorithm>

namespace wirewrap {

std::string text_table(std::string_view heading, const TextRows& rows) {
    if (rows.empty())
        return "";
    const auto width_of = [](const std::string& cell) {
        return decode_utf8(printable_text(cell)).size();
    };
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], width_of(row[i]));
    }
    std::string text = "\n" + std::string(heading) + "\n";
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i)
            if (widths[i] > 0)
                line +=
                    "  " + printable_text(row[i]) + std::string(widths[i] - width_of(row[i]), ' ');
        text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    return text;
}

std::string joined_words(const std::vector<std::string>& words, std::string_view joint) {
    std::string text;
    for (const std::string& word : words)
        text.append(&word == words.data() ? "" : joint).append(word);
    return text;
}

} // namespace wirewrap
