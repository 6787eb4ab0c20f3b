#pragma once

#include "components/core/bytes.hpp"

#include <array>
#include <cstring>

// Eight pixels at a time, as the bytes of one word with the leftmost lowest.

namespace wirewrap {

constexpr u64 eight_pixels(u8 colour) {
    return colour * u64{0x0101010101010101};
}

/// For each byte, FF in the pixels whose bit is set. Bit 7 is the leftmost.
inline constexpr auto pixel_masks = [] {
    std::array<u64, 256> masks{};
    for (unsigned bits = 0; bits < masks.size(); ++bits)
        for (int pixel = 0; pixel < 8; ++pixel)
            if (bit(bits, 7 - pixel))
                masks[bits] |= u64{0xFF} << (8 * pixel);
    return masks;
}();

/// For each nibble, the byte that has each of its bits twice.
inline constexpr auto doubled_bits = [] {
    std::array<u8, 16> doubled{};
    for (unsigned nibble = 0; nibble < doubled.size(); ++nibble)
        for (int number = 0; number < 4; ++number)
            if (bit(nibble, number))
                doubled[nibble] |= 3 << (2 * number);
    return doubled;
}();

constexpr u64 two_colour_pixels(u8 bits, u8 set_colour, u8 clear_colour) {
    return eight_pixels(clear_colour) ^
           (eight_pixels(set_colour ^ clear_colour) & pixel_masks[bits]);
}

/// Returns the place for the next pixels.
template <typename Word>
u8* put_pixels(u8* target, Word pixels) {
    std::memcpy(target, &pixels, sizeof pixels);
    return target + sizeof pixels;
}

} // namespace wirewrap
