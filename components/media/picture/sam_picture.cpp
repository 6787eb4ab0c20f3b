#include "components/media/picture/sam_picture.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>
#include <array>

namespace wirewrap {
namespace {
namespace screen_file {

using Palette = std::array<u8, 16>;

constexpr int height = 192;
/// Display memory in modes 1 to 4.
constexpr std::size_t memory_sizes[] = {6912, 14336, 24576, 24576};
/// SAVE follows it with two palettes that flash in turn, then a list of changes that ends in FF.
constexpr std::size_t palettes_size = 40;
constexpr std::size_t change_size = 4;
constexpr std::size_t longest_trailer = palettes_size + 127 * change_size + 1;
constexpr Palette usual_palette{0, 16, 32, 48, 64, 80, 96, 120, 0, 17, 34, 51, 68, 85, 102, 127};

/// Bits 6 to 4 are the high bits of green, red and blue, 2 to 0 the low ones, and 3 brightens all.
u32 to_rgba(u8 colour) {
    const auto gun = [colour](int low) {
        const int level = 4 * bit(colour, low + 4) + 2 * bit(colour, low) + bit(colour, 3);
        return low_byte((level * 255 + 3) / 7);
    };
    return rgba(gun(1), gun(2), gun(0));
}

/// Its pixels will be the SAM's own colour numbers.
Picture empty_picture(int width, int rows) {
    Picture picture{.width = width, .height = rows};
    for (std::size_t colour = 0; colour < picture.palette.size(); ++colour) {
        picture.palette[colour] = to_rgba(colour);
    }
    return picture;
}

int nibble_at(ByteView row, int x) {
    return row[x / 2] >> (x % 2 == 0 ? 4 : 0) & 0x0F;
}

int ink_or_paper(u8 pattern, u8 attribute, int x) {
    const int colour = bit(pattern, 7 - x % 8) ? attribute : attribute >> 3;
    return (colour & 7) + 8 * bit(attribute, 6);
}

int palette_index(ByteView memory, int mode, int x, int y) {
    const int cell = x / 8;
    switch (mode) {
    case 1:
        return ink_or_paper(memory[(y & 0xC0) * 32 + (y & 7) * 256 + (y & 0x38) * 4 + cell],
                            memory[0x1800 + y / 8 * 32 + cell], x);
    case 2: return ink_or_paper(memory[32 * y + cell], memory[0x2000 + 32 * y + cell], x);
    case 3: {
        constexpr int middle_pair_swapped[] = {0, 2, 1, 3};
        return middle_pair_swapped[memory[128 * y + x / 4] >> (6 - x % 4 * 2) & 3];
    }
    default: return nibble_at(memory.subspan(128 * y), x);
    }
}

Picture decode(ByteView contents, int mode) {
    ByteReader reader(contents);
    const ByteView memory = reader.take(memory_sizes[mode - 1]);
    Palette palette = usual_palette;
    if (reader.remaining() >= palette.size()) {
        std::ranges::copy(reader.take_up_to(palettes_size).first(palette.size()), palette.begin());
    }
    ByteView changes = reader.take(reader.remaining());

    Picture picture = empty_picture(mode == 3 ? 512 : 256, height);
    for (int y = 0; y < height; ++y) {
        // A change names the line at whose end it is made, a palette entry, and two colours.
        for (; changes.size() >= change_size && changes[0] < y;
             changes = changes.subspan(change_size)) {
            palette[changes[1] % palette.size()] = changes[2];
        }
        for (int x = 0; x < picture.width; ++x) {
            picture.pixels.push_back(palette[palette_index(memory, mode, x, y)]);
        }
    }
    return picture;
}

Picture decode_picview(ByteView contents) {
    constexpr std::size_t header_size = 128;
    constexpr std::size_t largest = 512 * 1024;
    ByteReader reader(contents);
    const ByteView header = reader.take(header_size);
    Picture picture = empty_picture(word_at(header, 20), word_at(header, 22));
    const ByteView palette = header.subspan(24, 16);
    const std::size_t row_size = (picture.width + 1) / 2;
    if (row_size * picture.height == 0 || row_size * picture.height > largest) {
        throw Error("its PicView header is damaged: a SAM cannot hold {} by {} pixels",
                    picture.width, picture.height);
    }
    for (int y = 0; y < picture.height; ++y) {
        const ByteView row = reader.take(row_size);
        for (int x = 0; x < picture.width; ++x) {
            picture.pixels.push_back(palette[nibble_at(row, x)]);
        }
    }
    return picture;
}

} // namespace screen_file
} // namespace

bool is_picview(ByteView contents) {
    return has_signature(contents, "PVS$", 16);
}

int sam_screen_mode(std::size_t file_size, std::optional<int> stated) {
    for (int mode = 4; mode >= 1; --mode) {
        const std::size_t memory = screen_file::memory_sizes[mode - 1];
        if (stated.value_or(mode) == mode && file_size >= memory &&
            file_size <= memory + screen_file::longest_trailer) {
            return mode;
        }
    }
    throw Error("{} bytes are not a SAM SCREEN${}", file_size,
                stated ? fmt::format(" in mode {}", *stated) : "");
}

Picture decode_sam_picture(ByteView contents, std::optional<int> screen_mode) {
    if (is_picview(contents)) {
        return screen_file::decode_picview(contents);
    }
    return screen_file::decode(contents, sam_screen_mode(contents.size(), screen_mode));
}

} // namespace wirewrap
