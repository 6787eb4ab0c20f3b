#include "components/host/sha1.hpp"

#include <array>
#include <sha1.h>

namespace wirewrap {

std::string sha1(ByteView bytes) {
    std::array<char, SHA1_DIGEST_STRING_LENGTH> digits{};
    return SHA1Data(bytes.data(), bytes.size(), digits.data());
}

} // namespace wirewrap
