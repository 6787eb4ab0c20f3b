#pragma once

#include "components/core/bytes.hpp"
#include "components/core/limits.hpp"

namespace wirewrap {

bool is_gzip(ByteView contents);

Bytes gzip(ByteView contents);

/// Throws if the data is damaged, or a LimitError if it unpacks to more than `limit` bytes.
Bytes gunzip(ByteView packed, std::size_t limit = limits::unpacked_size);

/// The same for a zlib stream.
Bytes inflate_zlib(ByteView packed, std::size_t limit);

} // namespace wirewrap
