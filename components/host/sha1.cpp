#include "components/host/sha1.hpp"

#include <boost/uuid/detail/sha1.hpp>
#include <fmt/core.h>

namespace wirewrap {

std::string sha1(ByteView bytes) {
    boost::uuids::detail::sha1 hash;
    hash.process_bytes(bytes.data(), bytes.size());
    // Five words before Boost 1.86, twenty bytes since.
    boost::uuids::detail::sha1::digest_type digest;
    hash.get_digest(digest);

    std::string text;
    for (const auto piece : digest) {
        text += fmt::format("{:0{}x}", piece, 2 * sizeof piece);
    }
    return text;
}

} // namespace wirewrap
