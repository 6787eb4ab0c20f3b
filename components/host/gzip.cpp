#include "components/host/gzip.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <zlib.h>

namespace wirewrap {
namespace {

/// zlib's way to ask for a gzip header and trailer.
constexpr int gzip_window_bits = MAX_WBITS + 16;

using StreamGuard = std::unique_ptr<z_stream, int (*)(z_stream*)>;

z_stream stream_reading(ByteView input) {
    z_stream stream{};
    stream.next_in = const_cast<u8*>(input.data());
    stream.avail_in = input.size();
    return stream;
}

Bytes inflate_all(ByteView packed, std::size_t limit, bool gzipped) {
    z_stream stream = stream_reading(packed);
    if (inflateInit2(&stream, gzipped ? gzip_window_bits : MAX_WBITS) != Z_OK) {
        throw std::bad_alloc();
    }
    const StreamGuard guard(&stream, inflateEnd);

    Bytes contents;
    if (gzipped && packed.size() >= 4) {
        // The trailer claims a size, which is good enough as a hint.
        contents.reserve(std::min<std::size_t>(little_endian(packed.last(4)), limit));
    }
    std::array<u8, 16384> chunk;
    while (true) {
        stream.next_out = chunk.data();
        stream.avail_out = chunk.size();
        const int result = inflate(&stream, Z_NO_FLUSH);
        if (result != Z_OK && result != Z_STREAM_END) {
            throw Error("the {} data is damaged or cut short; fetch or copy it again",
                        gzipped ? "gzip" : "packed");
        }
        const std::size_t count = chunk.size() - stream.avail_out;
        if (contents.size() + count > limit) {
            throw LimitError("it unpacks to more than the limit of {} MB",
                             (limit + limits::megabyte - 1) / limits::megabyte);
        }
        append_bytes(contents, ByteView(chunk).first(count));
        if (result == Z_STREAM_END) {
            if (!gzipped || !is_gzip(packed.last(stream.avail_in))) {
                return contents;
            }
            inflateReset(&stream);
        }
    }
}

} // namespace

bool is_gzip(ByteView contents) {
    return has_signature(contents, "\x1F\x8B\x08");
}

Bytes gzip(ByteView contents) {
    constexpr int memory_level = 8;
    z_stream stream = stream_reading(contents);
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window_bits, memory_level,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const StreamGuard guard(&stream, deflateEnd);
    Bytes packed(deflateBound(&stream, contents.size()));
    stream.next_out = packed.data();
    stream.avail_out = packed.size();
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    return packed;
}

Bytes gunzip(ByteView packed, std::size_t limit) {
    return inflate_all(packed, limit, true);
}

Bytes inflate_zlib(ByteView packed, std::size_t limit) {
    return inflate_all(packed, limit, false);
}

} // namespace wirewrap
