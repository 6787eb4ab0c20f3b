// Files that are their bytes and nothing else, so that only their names tell what they are.

#include "components/core/byte_io.hpp"
#include "components/media/formats/file_format.hpp"

namespace wirewrap {

FileFormat binary_format() {
    return {.name = "binary",
            .title = "raw binary",
            .extensions = {".bin"},
            .kinds = {{"binary", "a raw binary", true, true}},
            .decode =
                [](const FileView& file) { return Contents{unplaced_program(file.bytes, "code")}; },
            .encode_program = [](const Program& program) { return program.image(); },
            .incidental = true};
}

FileFormat cartridge_format() {
    return {.name = "cartridge",
            .extensions = {".rom", ".crt"},
            .kinds = {{"cartridge", "a ROM image", true, true}},
            .decode =
                [](const FileView& file) { return Contents{unplaced_program(file.bytes, "rom")}; },
            .incidental = true};
}

} // namespace wirewrap
