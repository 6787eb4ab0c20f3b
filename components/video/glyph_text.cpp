#include "components/video/glyph_text.hpp"

#include "components/core/utf8.hpp"

#include <unordered_map>

namespace wirewrap {

namespace {

constexpr int glyph_lines = 8;

/// How characters are laid out across the screen.
struct GlyphGrid {
    int pixel_width; // in pixels of the picture
    int glyph_width; // a narrow character leaves out the font's outer columns
};

constexpr GlyphGrid glyph_grids[] = {{2, 8}, {1, 8}, {1, 6}};

/// Eight lines of pixels, the first lowest. A cell gives the same shape in any ink and paper,
/// because 1 marks the pixels that differ from its first.
using GlyphShape = u64;
using GlyphFont = std::unordered_map<GlyphShape, char32_t>;

GlyphShape shape_in_font(ByteView lines, int glyph_width) {
    const int margin = (8 - glyph_width) / 2;
    const unsigned columns = (1U << glyph_width) - 1;
    const unsigned inversion = bit(lines[0], 7 - margin) ? columns : 0;
    GlyphShape shape = 0;
    for (int y = 0; y < glyph_lines; ++y)
        shape |= GlyphShape{(lines[y] >> margin & columns) ^ inversion} << (8 * y);
    return shape;
}

/// Reads rows of one grid. Cells that match nothing, such as parts of a drawing, are spaces.
class GlyphReader {
public:
    GlyphReader(const Picture& picture, GlyphGrid grid, GlyphFont font)
        : font_(std::move(font)),
          columns_(picture.screen.width / (grid.pixel_width * grid.glyph_width)),
          all_pixels_(low_byte((1U << grid.glyph_width) - 1)) {
        slices_.reserve(columns_ * picture.screen.height);
        for (int y = 0; y < picture.screen.height; ++y) {
            const u8* pixel = picture.row(picture.screen.y + y) + picture.screen.x;
            for (int column = 0; column < columns_; ++column) {
                Slice slice{*pixel};
                for (int x = 0; x < grid.glyph_width; ++x, pixel += grid.pixel_width)
                    slice.others = slice.others << 1 | (*pixel != slice.first_colour ? 1 : 0);
                slices_.push_back(slice);
            }
        }
    }

    std::u32string row_at(int top) const {
        std::u32string row(columns_, U' ');
        for (int column = 0; column < columns_; ++column)
            if (const GlyphShape shape = shape_at(column, top); shape != 0)
                if (const auto found = font_.find(shape); found != font_.end())
                    row[column] = found->second;
        return row;
    }

private:
    /// One line of one cell.
    struct Slice {
        u8 first_colour;
        u8 others = 0; // the pixels of another colour
    };

    GlyphShape shape_at(int column, int top) const {
        const u8 first_colour = slices_[top * columns_ + column].first_colour;
        GlyphShape shape = 0;
        for (int y = 0; y < glyph_lines; ++y) {
            const Slice slice = slices_[(top + y) * columns_ + column];
            const u8 inversion = slice.first_colour == first_colour ? 0 : all_pixels_;
            shape |= GlyphShape{low_byte(slice.others ^ inversion)} << (8 * y);
        }
        return shape;
    }

    GlyphFont font_;
    int columns_;
    u8 all_pixels_;
    std::vector<Slice> slices_;
};

/// Plain strokes such as '-' and '_' also turn up by chance, in drawings and in wrong grids.
int glyph_score(const std::u32string& row) {
    if (row.find_first_not_of(U" _") == row.npos) // the edge of a stripe
        return 0;
    int score = 0;
    for (const char32_t character : row)
        score += character == U' '                                            ? 0
                 : std::u32string_view(U"-_|.,'").find(character) == row.npos ? 16
                                                                              : 1;
    return score;
}

} // namespace

PartType GlyphText::declare() {
    return Declare<GlyphText>("glyph_text",
                              "Lets `screen` and `expect` read a bitmap, by the 8 x 8 font in RAM.")
        .part("video", "The part whose picture is read")
        .part("memory", "The RAM that holds the font")
        .size("pointer", 0, Memory::max_size, {},
              "Where in that RAM the address of glyph 0 is kept")
        .integer("base", 0, 0xFFFF, 0, "The address that stands for the start of that RAM")
        .table("special", "Character = code, where the font differs from ASCII")
        .optional();
}

GlyphText::GlyphText(const PartContext& context)
    : Part(context), video_(context.part<VideoSource>("video")),
      memory_(context.part<Memory>("memory").bytes()), pointer_(context.integer("pointer")),
      base_(context.integer("base")) {
    if (pointer_ + 2 > memory_.size())
        context.refuse("pointer", "it lies past the end of the memory");
    for (char32_t character = U'!'; character <= U'~'; ++character)
        characters_[static_cast<int>(character)] = character;
    context.read("special", [&](const Value& special) {
        for (const auto& [text, code] : special.table()) {
            const std::u32string character = decode_utf8(text);
            if (character.size() != 1 || code.integer() < 0 || code.integer() > 255)
                throw Error("'{}' must be one character, with a code from 0 to 255", text);
            characters_[static_cast<int>(code.integer())] = character.front();
        }
    });
}

Bytes GlyphText::font_in_use() const {
    Bytes font(256 * glyph_lines);
    const int start = make_word(memory_[pointer_ + 1], memory_[pointer_]) - base_;
    for (int i = std::max(-start, 0); i < std::ssize(font) && start + i < std::ssize(memory_); ++i)
        font[i] = memory_[start + i];
    return font;
}

std::vector<std::string> GlyphText::rows() const {
    const Picture& picture = video_.picture();
    Bytes font = font_in_use();
    if (picture.pixels != last_.pixels || font != last_.font)
        last_ = {read(picture, font), picture.pixels, std::move(font)};
    return last_.rows;
}

std::vector<std::string> GlyphText::read(const Picture& picture, ByteView glyphs) const {
    std::vector<GlyphReader> readers;
    for (const GlyphGrid grid : glyph_grids) {
        GlyphFont font;
        for (const auto& [code, character] : characters_)
            font.emplace(shape_in_font(glyphs.subspan(code * glyph_lines), grid.glyph_width),
                         character);
        readers.emplace_back(picture, grid, std::move(font));
    }

    // Rows may be any height, and a program may print at any line: try each, and keep the best.
    const int last_top = picture.screen.height - glyph_lines;
    std::vector<std::u32string> best(last_top + 1);
    for (int top = 0; top <= last_top; ++top)
        for (const GlyphReader& reader : readers)
            if (std::u32string row = reader.row_at(top); glyph_score(row) > glyph_score(best[top]))
                best[top] = std::move(row);

    std::vector<std::string> rows;
    int blank_lines = 0;
    for (int top = 0; top <= last_top;) {
        const auto overlapping =
            std::span(best).subspan(top, std::min(glyph_lines, last_top + 1 - top));
        const int score = glyph_score(best[top]);
        if (score > 0 && glyph_score(std::ranges::max(overlapping, {}, glyph_score)) == score) {
            rows.resize(rows.size() + blank_lines / (glyph_lines + 1));
            rows.push_back(encode_utf8(best[top]));
            top += glyph_lines;
            blank_lines = 0;
        } else {
            ++top;
            ++blank_lines;
        }
    }
    rows.resize(rows.size() + (blank_lines + glyph_lines - 1) / (glyph_lines + 1));
    return rows;
}

} // namespace wirewrap
