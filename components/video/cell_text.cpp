#include "components/video/cell_text.hpp"

#include "components/core/utf8.hpp"

namespace wirewrap {

PartType CellText::declare() {
    return Declare<CellText>(
               "cell_text", "Tells `screen` and `expect` where text is kept as a byte a character.")
        .part("memory", "The RAM that holds it")
        .size("offset", 0, Memory::max_size, 0, "Where in that RAM it starts")
        .integer("columns", 1, 256, {}, "Characters in a row")
        .integer("rows", 1, 256, {}, "Rows on the screen")
        .text("characters", "",
              "What each code shows, from 0, repeated if short; line breaks are skipped. Default: "
              "ASCII");
}

CellText::CellText(const PartContext& context)
    : Part(context), columns_(context.integer("columns")),
      characters_(decode_utf8(context.text("characters"))) {
    const ByteView memory = context.part<Memory>("memory").bytes();
    const std::size_t offset = context.integer("offset");
    const std::size_t size = columns_ * context.integer("rows");
    if (offset + size > memory.size())
        context.refuse("rows",
                       fmt::format("the text ends past the {} bytes of its memory", memory.size()));
    cells_ = memory.subspan(offset, size);

    std::erase_if(characters_, [](char32_t character) { return character < U' '; });
    if (characters_.empty())
        for (char32_t code = 0; code < 0x80; ++code)
            characters_.push_back(code < U' ' || code == 0x7F ? U' ' : code);
}

std::vector<std::string> CellText::rows() const {
    std::vector<std::string> rows;
    for (std::size_t start = 0; start < cells_.size(); start += columns_) {
        std::u32string row;
        for (const u8 code : cells_.subspan(start, columns_))
            row.push_back(characters_[code % characters_.size()]);
        rows.push_back(encode_utf8(row));
    }
    return rows;
}

} // namespace wirewrap
