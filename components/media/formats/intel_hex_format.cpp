#include "components/core/byte_io.hpp"
#include "components/media/formats/file_format.hpp"
#include "components/media/program/intel_hex.hpp"

namespace wirewrap {

FileFormat intel_hex_format() {
    return {
        .name = "intel-hex",
        .title = "Intel HEX",
        .extensions = {".hex", ".ihx", ".ihex"},
        .kinds = {{"intel-hex", "Intel HEX", true}},
        .recognise = [](const FileView& file) -> Recognition {
            if (is_intel_hex(file.bytes))
                return Match::certain;
            if (file.extension() == ".hex" || file.extension() == ".ihx")
                return {Match::by_name, "it is not Intel HEX: no line is a colon and hex digits"};
            return {};
        },
        .decode =
            [](const FileView& file) {
                Contents contents;
                contents.medium = decode_intel_hex(file.bytes, contents.warnings);
                return contents;
            },
        .encode_program =
            [](const Program& program) { return to_bytes(as_bytes(encode_intel_hex(program))); },
        .incidental = true};
}

} // namespace wirewrap
