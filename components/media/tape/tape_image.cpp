#include "components/media/tape/tape_image.hpp"

#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/identify.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/tzx.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"

namespace wirewrap {
namespace {

Tape decode_tape_of_kind(ByteView contents, const Identity& identity) {
    if (!identity.kind) {
        throw Error("{}", identity.refusal);
    }
    switch (*identity.kind) {
    case MediaKind::wav: return wav_to_tape(contents);
    case MediaKind::vz_tape: return cas_to_tape(contents);
    case MediaKind::tap: return tap_to_tape(contents);
    case MediaKind::tzx: return tzx_to_tape(contents);
    default: throw Error("it is not a tape but a {} file", media_kind_name(*identity.kind));
    }
}

Bytes whole_tape_as(std::string_view format, DecodedSignal decoded) {
    if (!decoded.is_whole_tape()) {
        throw Error("the {} format cannot hold {}the signal on this tape; WAV can", format,
                    decoded.file.empty() ? "" : "all of ");
    }
    return std::move(decoded.file);
}

Bytes only_program_on(const Tape& tape) {
    const Bytes cas = whole_tape_as(".vz", decode_vz_signal(tape));
    const std::vector<VzProgram> programs = cas_to_programs(cas);
    if (const std::size_t files = count_cas_files(cas); files != 1 || programs.size() != 1) {
        throw Error(
            "a .vz file holds one program, and this tape has {} programs and {} data files; "
            ".cas can hold them",
            programs.size(), files - programs.size());
    }
    return encode_vz_program(programs[0]);
}

} // namespace

Tape decode_tape(ByteView contents, std::string_view name) {
    const Identity identity = identify(contents, name);
    if (identity.kind == MediaKind::vz_program) {
        return cas_to_tape(program_to_cas(decode_vz_program(contents, name)));
    }
    if (identity.kind == MediaKind::vz_listing) {
        return cas_to_tape(program_to_cas(decode_vz_listing(contents, name)));
    }
    Tape tape = naming_file(name, [&] { return decode_tape_of_kind(contents, identity); });
    if (tape.empty()) {
        throw Error("{}: the tape is empty", name);
    }
    return tape;
}

std::optional<TapeFormat> tape_format_for(std::string_view file_name) {
    constexpr std::pair<std::string_view, TapeFormat> formats[] = {{".wav", TapeFormat::wav},
                                                                   {".cas", TapeFormat::cas},
                                                                   {".cvz", TapeFormat::cas},
                                                                   {".vz", TapeFormat::vz},
                                                                   {".tap", TapeFormat::tap}};
    for (const auto& [extension, format] : formats) {
        if (extension == extension_of(file_name)) {
            return format;
        }
    }
    return std::nullopt;
}

Bytes encode_tape(const Tape& tape, TapeFormat format) {
    switch (format) {
    case TapeFormat::cas: return whole_tape_as(".cas", decode_vz_signal(tape));
    case TapeFormat::vz: return only_program_on(tape);
    case TapeFormat::tap: return whole_tape_as("TAP", decode_sam_signal(tape));
    case TapeFormat::wav: break;
    }
    return tape_to_wav(tape);
}

} // namespace wirewrap
