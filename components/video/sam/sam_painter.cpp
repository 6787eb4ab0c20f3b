#include "components/video/sam/sam_painter.hpp"

#include "components/video/pixel_runs.hpp"

#include <bit>

namespace wirewrap {

namespace {

using NibbleTable = std::array<u8, 16>;
using PixelVector [[gnu::vector_size(16)]] = u8;

PixelVector look_up_nibbles(const NibbleTable& table, PixelVector nibbles) {
#ifdef __clang__
    for (int i = 0; i < 16; ++i)
        nibbles[i] = table[nibbles[i]];
    return nibbles;
#else
    return __builtin_shuffle(std::bit_cast<PixelVector>(table), nibbles);
#endif
}

/// The first eight bytes of each, in turn.
PixelVector interleave_low(PixelVector a, PixelVector b) {
    return __builtin_shufflevector(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

// SSSE3 looks up 16 nibbles in one instruction. The loader picks the version for the host's CPU.
#if defined(__x86_64__) && !defined(__clang__)
[[gnu::target_clones("ssse3", "default"), gnu::flatten]]
#endif
void expand_nibbles(u8* target, const u8* data, int cells, NibbleTable left, NibbleTable right) {
    using WordVector [[gnu::vector_size(16)]] = u32;
    for (; cells > 0; --cells, data += 4) {
        u32 cell = 0;
        std::memcpy(&cell, data, sizeof cell);
        const auto bytes = std::bit_cast<PixelVector>(WordVector{cell});
        const PixelVector nibbles = interleave_low(bytes >> 4, bytes & 15);
        target = put_pixels(target, interleave_low(look_up_nibbles(left, nibbles),
                                                   look_up_nibbles(right, nibbles)));
    }
}

} // namespace

void SamPainter::fill_palette(Picture& picture) {
    for (unsigned colour = 0; colour < 128; ++colour) {
        const auto gun = [colour](int low_bit) {
            const int level =
                4 * bit(colour, low_bit + 4) + 2 * bit(colour, low_bit) + bit(colour, 3);
            return static_cast<u8>((level * 255 + 3) / 7);
        };
        picture.palette[colour] = rgba(gun(1), gun(2), gun(0));
    }
}

void SamPainter::set_colour(int index, u8 colour) {
    clut_[index] = colour & 0x7F;
    tabulate_nibbles();
}

void SamPainter::set_mode(int mode, int mode_3_bank) {
    mode_ = mode;
    mode_3_bank_ = mode_3_bank;
    tabulate_nibbles();
}

void SamPainter::tabulate_nibbles() {
    left_pixels_ = right_pixels_ = clut_;
    if (mode_ != 3)
        return;
    for (unsigned nibble = 0; nibble < 16; ++nibble) {
        left_pixels_[nibble] = clut_[mode_3_index(nibble >> 2)];
        right_pixels_[nibble] = clut_[mode_3_index(nibble)];
    }
}

int SamPainter::ink_or_paper(u8 attribute, bool set) const {
    const bool ink = set != (flash_ && bit(attribute, 7));
    return (bit(attribute, 6) ? 8 : 0) | ((ink ? attribute : attribute >> 3) & 7);
}

void SamPainter::paint_attributed(u8* target, const u8* data, const u8* attributes,
                                  int cells) const {
    for (int cell = 0; cell < cells; ++cell) {
        const u8 bits = data[cell];
        const u8 ink = clut_[ink_or_paper(attributes[cell], true)];
        const u8 paper = clut_[ink_or_paper(attributes[cell], false)];
        target = put_pixels(target, two_colour_pixels(doubled_bits[bits >> 4], ink, paper));
        target = put_pixels(target, two_colour_pixels(doubled_bits[bits & 15], ink, paper));
    }
}

void SamPainter::paint_packed(u8* target, const u8* data, int cells) const {
    expand_nibbles(target, data, cells, left_pixels_, right_pixels_);
}

} // namespace wirewrap
