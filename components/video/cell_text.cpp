#include "components/video/cell_text.hpp"

namespace wirewrap {

PartType CellText::declare() {
    return Declare<CellText>(
               "cell_text", "Tells `screen` and `expect` where text is kept as a byte a character.")
        .part("memory", "The RAM that holds it, or a window on one")
        .size("offset", 0, Memory::max_size, 0, "Where in that RAM it starts")
        .integer("columns", 1, 256, {}, "Characters in a row")
        .integer("rows", 1, 256, {}, "Rows on the screen")
        .integer("stride", 0, 0x10000, 0, "Bytes from one row to the next. Default: columns")
        .text("characters", "", CharacterSet::parameter_help)
        .input("start", &CellText::start_, "Added to offset, as on a video chip's start pins", 24);
}

CellText::CellText(const PartContext& context)
    : Part(context), memory_(context, "memory"), offset_(context.integer("offset")),
      columns_(context.integer("columns")), rows_(context.integer("rows")),
      stride_(context.integer("stride") != 0 ? context.integer("stride") : columns_),
      characters_(context.text("characters")) {
    if (offset_ + (rows_ - 1) * stride_ + columns_ > memory_.size())
        context.refuse(
            "rows", fmt::format("the text ends past the {} bytes of its memory", memory_.size()));
}

std::vector<std::string> CellText::rows() const {
    std::vector<std::string> rows;
    for (std::size_t y = 0; y < rows_; ++y) {
        const std::size_t first = offset_ + start_.value() + y * stride_;
        std::u32string row;
        for (std::size_t x = 0; x < columns_; ++x)
            row.push_back(characters_[memory_.bytes()[(first + x) % memory_.size()]]);
        rows.push_back(encode_utf8(row));
    }
    return rows;
}

} // namespace wirewrap
