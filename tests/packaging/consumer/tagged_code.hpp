#pragma once

#include "components/core/byte_io.hpp"
#include "components/media/formats/file_format.hpp"

/// A file of "CODE", a load address, and the bytes to put there.
inline wirewrap::FileFormat tagged_code_format() {
    using namespace wirewrap;
    return {.name = "tagged-code",
            .extensions = {".code"},
            .kinds = {{"tagged-code", "tagged code"}},
            .recognise = starts_with_signature("CODE"),
            .decode = [](const FileView& file) {
                ByteReader reader(file.bytes.subspan(4));
                const u16 address = reader.word();
                const Bytes code = to_bytes(reader.take(reader.remaining()));
                return Contents{Program{.blocks = {{address, code}}}};
            }};
}
