#include "components/media/picture/png.hpp"

#include "components/core/byte_io.hpp"

#include <png.h>

namespace wirewrap {
namespace {

/// libpng's state, which appends to a file in memory.
struct PngWriter {
    explicit PngWriter(Bytes& file)
        : png(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, nullptr)),
          info(png_create_info_struct(png)) {
        if (info == nullptr) {
            png_destroy_write_struct(&png, nullptr);
            throw std::bad_alloc();
        }
        png_set_write_fn(png, &file, append, [](png_structp) {});
    }
    PngWriter(const PngWriter&) = delete;
    PngWriter& operator=(const PngWriter&) = delete;
    ~PngWriter() { png_destroy_write_struct(&png, &info); }

    static void fail(png_structp /*png*/, const char* cause) {
        throw Error("the picture cannot be made a PNG: {}", cause);
    }

    static void append(png_structp png, png_bytep bytes, std::size_t count) {
        append_bytes(*static_cast<Bytes*>(png_get_io_ptr(png)), {bytes, count});
    }

    png_structp png;
    png_infop info;
};

} // namespace

Bytes encode_png(std::span<const u32> pixels, int width, int height) {
    if (width <= 0 || height <= 0 || pixels.size() != static_cast<std::size_t>(width) * height) {
        throw Error("{} pixels do not make a picture of {} by {}", pixels.size(), width, height);
    }
    Bytes file;
    const PngWriter writer(file);
    png_set_IHDR(writer.png, writer.info, width, height, 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    // Flat colours pack best unfiltered, and one chunk of data is easiest for scripts to read.
    png_set_filter(writer.png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_set_compression_buffer_size(writer.png, pixels.size_bytes() + 1024);
    png_write_info(writer.png, writer.info);
    png_set_filler(writer.png, 0, PNG_FILLER_AFTER);
    for (int row = 0; row < height; ++row) {
        png_write_row(writer.png,
                      reinterpret_cast<const u8*>(&pixels[std::size_t{1} * row * width]));
    }
    png_write_end(writer.png, nullptr);
    return file;
}

} // namespace wirewrap
