// SAM BASIC as text, and as the SAM saves it.

#include "components/core/byte_io.hpp"
#include "components/media/formats/file_format.hpp"
#include "components/media/program/listing_text.hpp"
#include "components/media/program/sam_basic.hpp"
#include "components/media/program/sam_listing.hpp"
#include "components/media/tape/sam_tape.hpp"

namespace wirewrap {
namespace {

FileFormat sam_basic_format(std::string name, std::string title,
                            std::vector<std::string> extensions) {
    return {.name = std::move(name),
            .title = std::move(title),
            .extensions = std::move(extensions),
            .kinds = {{"sam-basic", "a SAM BASIC program"}},
            // RUN would clear the variables in any case.
            .prepare =
                [](Program& program) {
                    Bytes& saved = program.blocks.front().data;
                    saved.resize(sam_basic_lines(saved).size());
                },
            .play = [](const Program& program) { return tap_to_tape(sam_basic_to_tap(program)); }};
}

} // namespace

FileFormat sam_listing_format() {
    FileFormat format = sam_basic_format("sam-listing", "SAM BASIC listing", {".bas", ".txt"});
    format.dialect = sam_dialect;
    format.recognise = [](const FileView& file) {
        if (!resembles_listing(file.bytes, {}, file.extension() == ".bas"))
            return Match::none;
        return uses_sam_keywords(file.bytes) ? Match::likely : Match::weak;
    };
    format.decode = [](const FileView& file) {
        Contents contents;
        contents.medium = tokenise_sam_listing(file.bytes, file.name, contents.warnings);
        return contents;
    };
    format.encode_program = [](const Program& program) {
        return to_bytes(as_bytes(encode_sam_listing(program)));
    };
    return format;
}

FileFormat sam_saved_basic_format() {
    FileFormat format = sam_basic_format("sam-basic", "saved SAM BASIC", {".basic"});
    format.recognise = [](const FileView& file) -> Recognition {
        if (file.extension() != ".basic")
            return {};
        if (find_sam_basic_parts(file.bytes))
            return Match::likely;
        return {Match::by_name, "it is not a BASIC program as the SAM saves one"};
    };
    format.decode = [](const FileView& file) {
        constexpr std::size_t longest_name = 10;
        return Contents{
            sam_basic_program(program_name_from(file.name, longest_name), to_bytes(file.bytes))};
    };
    format.encode_program = [](const Program& program) {
        if (program.dialect != sam_dialect)
            throw Error("it is not in the SAM's BASIC");
        return program.image();
    };
    return format;
}

} // namespace wirewrap
