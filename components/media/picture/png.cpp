#include "components/media/picture/png.hpp"

#include "components/media/byte_io.hpp"

#include <zlib.h>

namespace wirewrap {
namespace {

void append_big_endian(Bytes& bytes, u32 value) {
    for (int shift = 24; shift >= 0; shift -= 8) {
        bytes.push_back(low_byte(value >> shift));
    }
}

void append_png_chunk(Bytes& file, std::string_view type, ByteView data) {
    append_big_endian(file, data.size());
    const std::size_t start = file.size();
    append_bytes(file, as_bytes(type));
    append_bytes(file, data);
    append_big_endian(file, crc32(0, &file[start], file.size() - start));
}

/// Rows of R, G, B, each after a byte that says it is unfiltered. Our pictures are opaque.
Bytes png_scan_lines(std::span<const u32> pixels, std::size_t width) {
    Bytes lines;
    lines.reserve(pixels.size() * 3 + pixels.size() / width);
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        if (i % width == 0) {
            lines.push_back(0);
        }
        const auto* colour = reinterpret_cast<const u8*>(&pixels[i]);
        lines.insert(lines.end(), colour, colour + 3);
    }
    return lines;
}

} // namespace

Bytes encode_png(std::span<const u32> pixels, int width, int height) {
    if (width <= 0 || height <= 0 || pixels.size() != static_cast<std::size_t>(width) * height) {
        throw Error("{} pixels do not make a picture of {} by {}", pixels.size(), width, height);
    }
    const Bytes lines = png_scan_lines(pixels, width);
    uLongf packed_size = compressBound(lines.size());
    Bytes packed(packed_size);
    if (compress(packed.data(), &packed_size, lines.data(), lines.size()) != Z_OK) {
        throw std::bad_alloc();
    }
    packed.resize(packed_size);

    constexpr u8 bits_per_gun = 8;
    constexpr u8 true_colour = 2;
    Bytes header;
    append_big_endian(header, width);
    append_big_endian(header, height);
    header.insert(header.end(), {bits_per_gun, true_colour, 0, 0, 0});

    Bytes file = to_bytes(as_bytes("\x89PNG\r\n\x1A\n"));
    append_png_chunk(file, "IHDR", header);
    append_png_chunk(file, "IDAT", packed);
    append_png_chunk(file, "IEND", {});
    return file;
}

} // namespace wirewrap
