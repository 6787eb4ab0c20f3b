#include "components/glue/rom.hpp"

namespace wirewrap {

PartType Rom::declare() {
    return Declare<Rom>("rom", "A socket for a ROM. Writes to it are lost.")
        .size("size", 1, max_size, {}, "How many bytes it holds")
        .list("known", "Original ROMs that fit, best first: tables of name, sha1, and optionally "
                       "halves (two hashes) and patch (pairs of offset and byte)")
        .optional()
        .size("offset", 0, max_size, {}, "Where its bytes start in an image that is larger than it")
        .optional()
        .text("builtin", {}, "The built-in firmware to use when no original is")
        .optional()
        .file("file", "An image of your own, used instead of any other")
        .optional()
        .port("The bytes, repeated across a larger mapping");
}

void Rom::program(ByteView image) {
    if (image.size() > size())
        throw Error("it has {} bytes, but socket '{}' holds {}", image.size(), name(), size());
    std::fill(std::ranges::copy(image, bytes().begin()).out, bytes().end(), 0xFF);
}

} // namespace wirewrap
