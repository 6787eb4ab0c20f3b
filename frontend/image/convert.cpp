#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/encoding.hpp"
#include "components/media/picture/png.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "frontend/image/actions.hpp"
#include "machines/media/output_guard.hpp"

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
Bytes convert_tape(const MediaFile& file, const FileFormat& target) {
    if (&file.format() == &target && !target.streamed)
        return file.contents;
    const std::shared_ptr<const Tape> tape = file.tape();
    DecodedSignal decoded = naming_file(file.name, [&] { return target.encode_tape(*tape); });
    if (decoded.file.empty())
        throw Error("{}: there is no file on this tape that {} can hold", file.name, target.title);
    if (!decoded.is_whole_tape())
        spdlog::warn("{}: {} pulses belong to no file that {} can hold, and were left out",
                     file.name, decoded.stray_pulses, target.title);
    return std::move(decoded.file);
}

TapeFile chosen_on_tape(const Request& request, const MediaFile& file,
                        const std::optional<std::string>& wanted) {
    std::vector<TapeFile> files = request.formats.listen(*file.tape());
    std::erase_if(files, [](const TapeFile& each) { return !each.program && each.fault.empty(); });
    if (files.empty())
        throw Error("{}: there is no program on this tape", file.name);
    // People saved a program twice, in case one copy should fail.
    std::ranges::stable_partition(files, [](const TapeFile& each) { return each.fault.empty(); });
    std::string names;
    for (TapeFile& each : files) {
        if (wanted ? upper_case(each.name) == upper_case(*wanted) : files.size() == 1)
            return std::move(each);
        names += fmt::format(" '{}'", each.name);
    }
    throw Error("{}: use --name to choose one of the tape's programs:{}", file.name, names);
}

Bytes convert_program_or_tape(const Request& request, const MediaFile& file,
                              const std::string& target) {
    const auto writes_programs = [](const FileFormat& each) {
        return each.encode_program != nullptr;
    };
    if (request.formats.for_name(target, writes_programs) != nullptr) {
        const Program program = program_in(request, file, request.text("name"));
        return naming_file(file.name, [&] {
            return program_format_named(request.formats, target, program)->encode_program(program);
        });
    }
    const auto writes_either = [](const FileFormat& each) {
        return each.encode_program || each.encode_tape;
    };
    if (const FileFormat* format = request.formats.for_name(target, writes_either))
        return convert_tape(file, *format);
    throw Error("{}: a program or tape converts to {}, and not to {}", file.name,
                request.formats.extensions(writes_either), printable_text(target));
}

Bytes convert_media(const Request& request, const MediaFile& file, const std::string& target) {
    if (!file.holds(FileFormat::Holds::disk)) {
        file.report_warnings();
        return packed_as_named(convert_program_or_tape(request, file, target), target);
    }
    // Of the formats named ".dsk", EDSK holds the most.
    const FileFormat& fullest = request.formats.get("edsk");
    const FileFormat* format =
        requested_disk_format(request, target, file.format().encoding, &fullest);
    if (format == nullptr)
        throw Error("{}: a disk converts to {}; 'wirewrap image extract' copies its files",
                    printable_text(target), request.formats.extensions([](const FileFormat& each) {
                        return each.encode_disk != nullptr;
                    }));
    file.report_warnings();
    return encode_disk_for(target, *format, file.disk());
}

} // namespace

Program program_in(const Request& request, const MediaFile& file,
                   const std::optional<std::string>& name) {
    if (file.holds(FileFormat::Holds::tape)) {
        TapeFile chosen = chosen_on_tape(request, file, name);
        if (!chosen.program)
            throw Error("{}: the program '{}' {}", file.name, chosen.name, chosen.fault);
        return std::move(*chosen.program);
    }
    Program program = file.program();
    if (const auto address = request.number("load", 0, 0xFFFF))
        program.move_to(*address);
    return program;
}

void convert_file(const Request& request, std::ostream& /*out*/) {
    const std::string& source = request.operands[0];
    const std::string& target = request.operands[1];
    if (is_same_file(host_part_of(source), target))
        throw Error("{}: it is the file to be converted; choose another name",
                    printable_text(target));
    const Bytes contents =
        extension_of(target) == ".png"
            ? convert_picture(request, source)
            : convert_media(request, read_media_file(source, request.formats), target);
    require_same_kind(target, contents, request.formats);
    write_file(target, contents);
}

} // namespace wirewrap::image
