#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/picture/png.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "frontend/image/actions.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap::image {
namespace {

Bytes convert_picture(const Request& request, const std::string& path) {
    const Bytes contents = read_file(path, limits::megabyte);
    const Picture picture = naming_file(
        printable_text(path), [&] { return decode_sam_picture(contents, request.screen_mode()); });
    return encode_png(picture.to_rgba(), picture.width, picture.height);
}

/// The original stays, so losing hiss, speech or a turbo loader's signal deserves only a warning.
Bytes data_on_tape(const MediaFile& file, DecodedSignal (*decode)(const Tape&),
                   std::string_view machine) {
    DecodedSignal decoded = decode(decode_tape(file.contents, file.name));
    if (decoded.file.empty()) {
        throw Error("{}: there is no {} file on this tape", file.name, machine);
    }
    if (!decoded.is_whole_tape()) {
        spdlog::warn("{}: {} pulses belong to no {} file, and were left out", file.name,
                     decoded.stray_pulses, machine);
    }
    return std::move(decoded.file);
}

Bytes convert_to_cas(const MediaFile& file) {
    return file.identity.kind == MediaKind::vz_tape ? file.contents
                                                    : data_on_tape(file, decode_vz_signal, "VZ");
}

VzProgram program_on_tape(const Request& request, const MediaFile& file) {
    const Bytes cas = convert_to_cas(file);
    std::vector<VzProgram> programs = naming_file(file.name, [&] { return cas_to_programs(cas); });
    const auto wanted = request.text("name");
    std::string names;
    for (VzProgram& program : programs) {
        if (wanted ? upper_case(program.name) == upper_case(*wanted) : programs.size() == 1) {
            return std::move(program);
        }
        names += fmt::format(" '{}'", program.name);
    }
    if (programs.empty()) {
        throw Error("{}: there is no program on this tape", file.name);
    }
    throw Error("{}: use --name to choose one of the tape's programs:{}", file.name, names);
}

VzProgram program_in(const Request& request, const MediaFile& file) {
    const auto kind = file.identity.kind;
    VzProgram program = kind == MediaKind::vz_program ? decode_vz_program(file.contents, file.name)
                        : kind == MediaKind::vz_listing
                            ? decode_vz_listing(file.contents, file.name)
                            : program_on_tape(request, file);
    for (const std::string& warning : program.warnings) {
        spdlog::warn("{}: {}", file.name, warning);
    }
    return program;
}

Bytes convert_program_or_tape(const Request& request, const MediaFile& file,
                              const std::string& target) {
    if (const std::string extension = extension_of(target);
        extension == ".bas" || extension == ".txt") {
        const VzProgram program = program_in(request, file);
        return to_bytes(
            as_bytes(naming_file(file.name, [&] { return encode_vz_listing(program); })));
    }
    const auto format = tape_format_for(target);
    if (!format) {
        throw Error("{}: a program or tape converts to .vz, .bas, .txt, .cas, .cvz, .tap or .wav",
                    printable_text(target));
    }
    switch (*format) {
    case TapeFormat::vz: return encode_vz_program(program_in(request, file));
    case TapeFormat::cas: return convert_to_cas(file);
    case TapeFormat::tap: return data_on_tape(file, decode_sam_signal, "SAM");
    case TapeFormat::wav: break;
    }
    return encode_tape(decode_tape(file.contents, file.name), TapeFormat::wav);
}

Bytes convert_media(const Request& request, const MediaFile& file, const std::string& target) {
    if (!is_disk(file)) {
        return convert_program_or_tape(request, file, target);
    }
    if (!asks_for_disk(request, target)) {
        throw Error("{}: a disk converts to .dsk, .mgt, .sad, .edsk, .dvz or .wwd; "
                    "'wirewrap image extract' copies its files",
                    printable_text(target));
    }
    return encode_disk_for(request, target, decode_disk(file.contents, file.name),
                           DiskFormat::edsk);
}

} // namespace

void convert_file(const Request& request, std::ostream& /*out*/) {
    const std::string& source = request.operands[0];
    const std::string& target = request.operands[1];
    write_file(target, extension_of(target) == ".png"
                           ? convert_picture(request, source)
                           : convert_media(request, read_media_file(source), target));
}

} // namespace wirewrap::image
