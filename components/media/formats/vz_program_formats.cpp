// The forms that a VZ program is kept in: a .vz file, a listing, a tape image and a cartridge.

#include "components/core/byte_io.hpp"
#include "components/media/formats/file_format.hpp"
#include "components/media/program/listing_text.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"

namespace wirewrap {
namespace {
namespace vz_formats {

FileKind basic_kind() {
    return {"vz-basic", "a VZ BASIC program"};
}

FileKind tape_kind() {
    return {"vz-tape", "a VZ tape"};
}

Contents contents_of(VzProgram program) {
    const char* kind = program.type == VzProgram::Type::machine_code ? "vz-code"
                       : program.runnable()                          ? "vz-basic"
                                                                     : "vz-data";
    return {program.neutral(), {kind}, std::move(program.warnings)};
}

void relink(Program& program) {
    if (const VzProgram vz = VzProgram::of(program); program.type == "basic" && vz.runnable())
        relink_basic(program.blocks.front().data, vz.start);
}

Tape play(const Program& program) {
    return cas_to_tape(program_to_cas(VzProgram::of(program)));
}

Recognition recognise_program(const FileView& file) {
    const bool marked = has_vz_magic(file.bytes);
    const std::string extension = file.extension();
    if (!resembles_vz_program(file.bytes) && extension != ".vz")
        return {};
    // Plain code may have F0 or F1 just where a .vz has its type.
    const Match match = marked || (resembles_vz_program(file.bytes) && extension != ".bin")
                            ? Match::weak
                            : Match::by_name;
    return {match, vz_program_fault(file.bytes)};
}

DecodedSignal only_program_on(const Tape& tape) {
    DecodedSignal decoded = decode_vz_signal(tape);
    if (!decoded.is_whole_tape())
        return decoded;
    const std::vector<VzProgram> programs = cas_to_programs(decoded.file);
    if (const std::size_t files = count_cas_files(decoded.file); files != 1 || programs.size() != 1)
        throw Error("a .vz file holds one program, and this tape has {} programs and {} data "
                    "files; .cas can hold them",
                    programs.size(), files - programs.size());
    return {encode_vz_program(programs[0])};
}

Recognition recognise_listing(const FileView& file) {
    if (resembles_vz_listing(file.bytes, file.name))
        return Match::likely;
    if (file.extension() != ".bas")
        return {};
    return {Match::by_name,
            is_text(file.bytes)
                ? "it is no BASIC listing: most of its lines do not start with a number"
                : "it is no BASIC listing: it is not text, so it may be tokenised for another "
                  "computer"};
}

Recognition recognise_tape(const FileView& file) {
    if (is_cas(file.bytes))
        return Match::certain;
    if (file.extension() == ".cas" || file.extension() == ".cvz")
        return {Match::by_name, "it is no VZ tape: it does not start with a leader and sync bytes"};
    return {};
}

} // namespace vz_formats
} // namespace

FileFormat vz_program_format() {
    using namespace vz_formats;
    return {
        .name = "vz-program",
        .title = ".vz",
        .extensions = {".vz"},
        .kinds = {basic_kind(), {"vz-code", "a VZ machine-code program"}, {"vz-data", "VZ data"}},
        .recognise = recognise_program,
        .decode = [](const FileView& file) { return contents_of(decode_vz_program(file.bytes)); },
        .encode_program =
            [](const Program& program) { return encode_vz_program(VzProgram::of(program)); },
        .encode_tape = only_program_on,
        .prepare = relink,
        .play = play};
}

FileFormat vz_listing_format() {
    using namespace vz_formats;
    return {.name = "vz-listing",
            .title = "VZ BASIC listing",
            .extensions = {".bas", ".txt"},
            .kinds = {basic_kind(), {"vz-data", "VZ data"}},
            .recognise = recognise_listing,
            .decode =
                [](const FileView& file) {
                    return contents_of(tokenise_vz_listing(file.bytes, file.name));
                },
            .encode_program =
                [](const Program& program) {
                    return to_bytes(as_bytes(encode_vz_listing(VzProgram::of(program))));
                },
            .dialect = "vz",
            .prepare = relink,
            .play = play};
}

FileFormat vz_tape_format() {
    using namespace vz_formats;
    return {.name = "vz-tape",
            .title = ".cas",
            .holds = FileFormat::Holds::tape,
            .extensions = {".cas", ".cvz"},
            .kinds = {tape_kind()},
            .recognise = recognise_tape,
            .decode = [](const FileView& file) { return Contents{cas_to_tape(file.bytes)}; },
            .encode_tape = decode_vz_signal,
            .listen = find_vz_tape_files};
}

/// A .vz of type F2, which only the program before it on the tape asks for.
FileFormat vz_tape_part_format() {
    return {.name = "vz-tape-part",
            .title = ".vz",
            .holds = FileFormat::Holds::tape,
            .extensions = {".vz"},
            .kinds = {vz_formats::tape_kind()},
            .recognise =
                [](const FileView& file) {
                    return decode_vz_tape_part(file.bytes) ? Match::likely : Match::none;
                },
            .decode =
                [](const FileView& file) {
                    const VzProgram part = decode_vz_tape_part(file.bytes).value_or(VzProgram{});
                    return Contents{.medium = cas_to_tape(program_to_cas(part)),
                                    .warnings = {"it is a later part of a tape, which only the "
                                                 "part before it can load"}};
                }};
}

/// The ROM starts whatever has these four bytes at 4000, 6000 or 8000.
FileFormat vz_cartridge_format() {
    return {.name = "vz-cartridge",
            .title = "VZ cartridge",
            .extensions = {".rom"},
            .kinds = {{"cartridge", "a VZ cartridge", false, true}},
            .recognise =
                [](const FileView& file) {
                    return has_signature(file.bytes, "\xAA\x55\xE7\x18") ? Match::likely
                                                                         : Match::none;
                },
            .decode =
                [](const FileView& file) { return Contents{unplaced_program(file.bytes, "rom")}; },
            .incidental = true};
}

} // namespace wirewrap
